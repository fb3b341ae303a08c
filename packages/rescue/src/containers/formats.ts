// The containers that can be read.

/** The names of the containers. `aws` covers HET images, and `flat` is a file with no framing. */
export const CONTAINER_FORMATS = [
  'cos',
  'fortran-be',
  'fortran-le',
  'fortran-be8',
  'fortran-le8',
  'ibm-v',
  'ibm-vb',
  'ibm-vbs',
  'ibm-rdw',
  'ibm-rdw-exclusive',
  'simh',
  'aws',
  'flat',
] as const;

/** How a file is cut into records: one of `CONTAINER_FORMATS`. */
export type ContainerFormat = (typeof CONTAINER_FORMATS)[number];

/** A container, with the evidence for it in words. */
export interface Identity {
  readonly format: ContainerFormat;
  readonly reason: string;
}

const DESCRIPTIONS: Record<ContainerFormat, string> = {
  cos: 'COS blocked dataset',
  'fortran-be': 'Fortran sequential file, big-endian',
  'fortran-le': 'Fortran sequential file, little-endian',
  'fortran-be8': 'Fortran sequential file, big-endian, with 8-byte lengths',
  'fortran-le8': 'Fortran sequential file, little-endian, with 8-byte lengths',
  'ibm-v': 'IBM variable records (V)',
  'ibm-vb': 'IBM variable blocked records (VB)',
  'ibm-vbs': 'IBM spanned records (VBS)',
  'ibm-rdw': 'IBM variable records without block descriptors',
  'ibm-rdw-exclusive': 'IBM variable records without block descriptors, whose lengths count the data alone',
  simh: 'SIMH tape image',
  aws: 'AWS tape image',
  flat: 'flat file with no records',
};

export function describeContainer(format: ContainerFormat): string {
  return DESCRIPTIONS[format];
}
