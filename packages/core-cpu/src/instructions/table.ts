// The X-MP instruction set, for both the assembler and the disassembler.
//
// A row is a code, CAL's result and operand fields, and how `exp` is encoded. In a code, digits are octal; h, i, j
// and k stand for themselves, x is ignored, and m is the second parcel. The first row that fits is taken, in both
// directions, so special forms come before general ones. A row that starts with ~ is only another way to write one.
//
// Encodings: `jk`, `64-jk`, `jkm`, `#jkm` (complemented), `word` and `parcel` (addresses), `ijkm` (24 bits),
// `j`, or a number, which is the only value that the row takes.
export const INSTRUCTION_TABLE = `
000xxx  ERR
~000ijk ERR     exp       ijk
001000  PASS
0010jk  CA,Aj   Ak
0011jk  CL,Aj   Ak
0012j0  CI,Aj
0012j1  MC,Aj
0013jx  XA      Aj
0014j0  RT      Sj
~001401 IP      1
~001402 IP      0
~001401 SIPI
0014j1  SIPI    exp       j
001402  CIPI
0014j3  CLN     exp       j
0014j4  PCI     Sj
001405  CCI
001406  ECI
001407  DCI
001xxx  PASS
0020x0  VL      1
0020xk  VL      Ak
0021xx  EFI
0022xx  DFI
0023xx  ERI
0024xx  DRI
0025xx  DBM
0026xx  EBM
0027xx  CMR
00300x  VM      0
0030jx  VM      Sj
0034jk  SMjk    1,TS
0036jk  SMjk    0
0037jk  SMjk    1
004xxx  EX
~004ijk EX      exp       ijk
005xjk  J       Bjk
006ijkm J       exp       parcel
007ijkm R       exp       parcel
010ijkm JAZ     exp       parcel
011ijkm JAN     exp       parcel
012ijkm JAP     exp       parcel
013ijkm JAM     exp       parcel
014ijkm JSZ     exp       parcel
015ijkm JSN     exp       parcel
016ijkm JSP     exp       parcel
017ijkm JSM     exp       parcel
031i00  Ai      exp       -1
022ijk  Ai      exp       jk
020ijkm Ai      exp       jkm
021ijkm Ai      exp       #jkm
01hijkm Ah      exp       ijkm
023i01  Ai      VL
023ijx  Ai      Sj
024ijk  Ai      Bjk
025ijk  Bjk     Ai
026ij0  Ai      PSj
026ij1  Ai      QSj
026ij7  Ai      SBj
027ij0  Ai      ZSj
027ij7  SBj     Ai
030ij0  Ai      Aj+1
030i0k  Ai      Ak
030ijk  Ai      Aj+Ak
031ij0  Ai      Aj-1
031i0k  Ai      -Ak
031ijk  Ai      Aj-Ak
032ijk  Ai      Aj*Ak
033i0x  Ai      CI
033ij1  Ai      CE,Aj
033ijx  Ai      CA,Aj
034ijk  Bjk,Ai  ,A0
~034ijk Bjk,Ai  0,A0
035ijk  ,A0     Bjk,Ai
~035ijk 0,A0    Bjk,Ai
036ijk  Tjk,Ai  ,A0
~036ijk Tjk,Ai  0,A0
037ijk  ,A0     Tjk,Ai
~037ijk 0,A0    Tjk,Ai
043i00  Si      exp       0
042i77  Si      exp       1
042i00  Si      exp       -1
040ijkm Si      exp       jkm
041ijkm Si      exp       #jkm
042ijk  Si      <exp      64-jk
~043i00 Si      <exp      0
~042ijk Si      #>exp     jk
~043i00 Si      #>exp     64
043ijk  Si      >exp      jk
~042i00 Si      >exp      64
~043ijk Si      #<exp     64-jk
~042i00 Si      #<exp     0
044ij0  Si      Sj&SB
~044ij0 Si      SB&Sj
044ijk  Si      Sj&Sk
045ij0  Si      #SB&Sj
045ijk  Si      #Sk&Sj
046ij0  Si      Sj\\SB
~046ij0 Si      SB\\Sj
046ijk  Si      Sj\\Sk
047i00  Si      #SB
047i0k  Si      #Sk
047ij0  Si      #Sj\\SB
~047ij0 Si      #SB\\Sj
047ijk  Si      #Sj\\Sk
050ij0  Si      Sj!Si&SB
050ijk  Si      Sj!Si&Sk
051i00  Si      SB
051i0k  Si      Sk
051ij0  Si      Sj!SB
~051ij0 Si      SB!Sj
051ijk  Si      Sj!Sk
052ijk  S0      Si<exp    jk
~053i00 S0      Si<exp    64
053ijk  S0      Si>exp    64-jk
~052i00 S0      Si>exp    0
054ijk  Si      Si<exp    jk
~055i00 Si      Si<exp    64
055ijk  Si      Si>exp    64-jk
~054i00 Si      Si>exp    0
056ij0  Si      Si,Sj<1
056i0k  Si      Si<Ak
056ijk  Si      Si,Sj<Ak
057ij0  Si      Sj,Si>1
057i0k  Si      Si>Ak
057ijk  Si      Sj,Si>Ak
060ijk  Si      Sj+Sk
061i0k  Si      -Sk
061ijk  Si      Sj-Sk
062i0k  Si      +FSk
062ijk  Si      Sj+FSk
063i0k  Si      -FSk
063ijk  Si      Sj-FSk
064ijk  Si      Sj*FSk
065ijk  Si      Sj*HSk
066ijk  Si      Sj*RSk
067ijk  Si      Sj*ISk
070ijx  Si      /HSj
071i0k  Si      Ak
071i1k  Si      +Ak
071i2k  Si      +FAk
071i3x  Si      0.6
071i4x  Si      0.4
071i5x  Si      1.
071i6x  Si      2.
071i7x  Si      4.
072i00  Si      RT
072i02  Si      SM
072ij3  Si      STj
073i00  Si      VM
073i01  Si      SR0
073i02  SM      Si
073ij3  STj     Si
074ijk  Si      Tjk
075ijk  Tjk     Si
076ijk  Si      Vj,Ak
077i0k  Vi,Ak   0
077ijk  Vi,Ak   Sj
100ijkm Ai      exp,      word
~100ijkm Ai     exp,0     word
10hijkm Ai      exp,Ah    word
~10hi00m Ai     ,Ah
110ijkm exp,    Ai        word
~110ijkm exp,0  Ai        word
11hijkm exp,Ah  Ai        word
~11hi00m ,Ah    Ai
120ijkm Si      exp,      word
~120ijkm Si     exp,0     word
12hijkm Si      exp,Ah    word
~12hi00m Si     ,Ah
130ijkm exp,    Si        word
~130ijkm exp,0  Si        word
13hijkm exp,Ah  Si        word
~13hi00m ,Ah    Si
140ijk  Vi      Sj&Vk
141ijk  Vi      Vj&Vk
142i0k  Vi      Vk
142ijk  Vi      Sj!Vk
143ijk  Vi      Vj!Vk
144ijk  Vi      Sj\\Vk
145iii  Vi      0
145ijk  Vi      Vj\\Vk
146i0k  Vi      #VM&Vk
146ijk  Vi      Sj!Vk&VM
147ijk  Vi      Vj!Vk&VM
150ij0  Vi      Vj<1
150ijk  Vi      Vj<Ak
151ij0  Vi      Vj>1
151ijk  Vi      Vj>Ak
152ij0  Vi      Vj,Vj<1
152ijk  Vi      Vj,Vj<Ak
153ij0  Vi      Vj,Vj>1
153ijk  Vi      Vj,Vj>Ak
154ijk  Vi      Sj+Vk
155ijk  Vi      Vj+Vk
156i0k  Vi      -Vk
156ijk  Vi      Sj-Vk
157ijk  Vi      Vj-Vk
160ijk  Vi      Sj*FVk
161ijk  Vi      Vj*FVk
162ijk  Vi      Sj*HVk
163ijk  Vi      Vj*HVk
164ijk  Vi      Sj*RVk
165ijk  Vi      Vj*RVk
166ijk  Vi      Sj*IVk
167ijk  Vi      Vj*IVk
170i0k  Vi      +FVk
170ijk  Vi      Sj+FVk
171ijk  Vi      Vj+FVk
172i0k  Vi      -FVk
172ijk  Vi      Sj-FVk
173ijk  Vi      Vj-FVk
174ij0  Vi      /HVj
174ij1  Vi      PVj
174ij2  Vi      QVj
175xj0  VM      Vj,Z
175xj1  VM      Vj,N
175xj2  VM      Vj,P
175xj3  VM      Vj,M
175ij4  Vi,VM   Vj,Z
175ij5  Vi,VM   Vj,N
175ij6  Vi,VM   Vj,P
175ij7  Vi,VM   Vj,M
176i00  Vi      ,A0,1
176i0k  Vi      ,A0,Ak
176i1k  Vi      ,A0,Vk
1770j0  ,A0,1   Vj
1770jk  ,A0,Ak  Vj
1771jk  ,A0,Vk  Vj
`;
