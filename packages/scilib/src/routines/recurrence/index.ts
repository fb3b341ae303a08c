export { folr, folr2, folr2p, folrn, folrp } from './first-order.ts';
// The manual spells the last one both ways.
export { solr, solr3, solr3 as solrn3, solrn } from './second-order.ts';
