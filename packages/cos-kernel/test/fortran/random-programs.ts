// Random subroutines whose every value is a small whole number, so that any compiler must print the same.
// They are rich in what an optimiser can get wrong: arrays that overlap, shifted subscripts, conditions and jumps.
import { seededRandom } from '@coslib/testing';

const SIZE = 150;

class Writer {
  lines = [];
  labels = 10;
  /** The variables of the open loops, which lie from 3 to SIZE - 3, or to 12 for all but the innermost. */
  loops = [];

  constructor(seed) {
    this.random = seededRandom(seed);
  }

  below = (count) => Math.floor(this.random() * count);
  pick = (...choices) => choices[this.below(choices.length)];
  oneOf = (...makers) => this.pick(...makers)();

  subscript() {
    const counter = this.loops.at(-1);
    if (!counter || this.below(12) === 0) return this.pick(`${1 + this.below(20)}`, 'N', ...this.loops);
    if (this.below(14) === 0) return `1+IABS(MOD(${this.integerPlace()},${SIZE}))`;
    return this.pick(
      counter,
      counter,
      counter,
      counter,
      `${counter}+1`,
      `${counter}-1`,
      `${counter}+2`,
      `${SIZE}-${counter}`,
    );
  }

  column = () => this.pick('0', '1', '2', 'M', 'M-1');
  integerPlace = () =>
    this.oneOf(
      () => this.pick('K1', 'K2', 'KC'),
      ...['IA', 'IB', 'IE', 'ID'].map((name) => () => `${name}(${this.subscript()})`),
      () => `IM(${this.subscript()},${this.column()})`,
    );
  realPlace = () =>
    this.oneOf(
      () => this.pick('T1', 'T2'),
      ...['X', 'Y', 'XD'].map((name) => () => `${name}(${this.subscript()})`),
      () => `XM(${this.column()},${this.subscript()})`,
    );

  integer(depth = 2) {
    const inner = () => this.integer(depth - 1);
    if (depth === 0)
      return this.oneOf(this.integerPlace, this.integerPlace, () => this.pick(`${this.below(40)}`, 'N', ...this.loops));
    return this.oneOf(
      inner,
      () => `(${inner()}${this.pick('+', '-', '+', '*')}${inner()})`,
      () => `(${inner()}${this.pick('+', '-')}${inner()})`,
      () =>
        this.pick(
          `(${inner()}/${this.pick(2, 3, 8)})`,
          `(-${inner()})`,
          `IABS(${inner()})`,
          `INT(${this.real(depth - 1)})`,
        ),
      () => `${this.pick('MAX', 'MIN', 'IDIM', 'ISIGN', 'KSTMT')}(${inner()},${inner()})`,
    );
  }

  /** The first operand is always real, since a function's arguments may not be mixed. */
  real(depth = 2) {
    const inner = () => this.real(depth - 1);
    if (depth === 0) return this.oneOf(this.realPlace, this.realPlace, () => `${this.below(9)}.`);
    return this.oneOf(
      inner,
      () => `(${inner()}${this.pick('+', '-', '*')}${inner()})`,
      () => `(${inner()}${this.pick('+', '-', '*')}${this.integer(0)})`,
      () =>
        this.pick(
          `ABS(${inner()})`,
          `(-${inner()})`,
          `AINT(${inner()})`,
          `${this.pick('MAX', 'MIN', 'DIM')}(${inner()},${inner()})`,
        ),
    );
  }

  condition(depth = 1) {
    const relation = this.pick('.LT.', '.LE.', '.GT.', '.GE.', '.EQ.', '.NE.');
    if (depth === 0 || this.below(2) === 0)
      return this.oneOf(
        () => this.integer(1) + relation + this.integer(0),
        () => this.real(1) + relation + this.real(0),
      );
    return `${this.pick('', '.NOT.')}(${this.condition(0)}${this.pick('.AND.', '.OR.', '.NEQV.')}${this.condition(depth - 1)})`;
  }

  substring = () =>
    this.oneOf(
      () => 'S1',
      () => `S2(${1 + this.below(3)})`,
      () => `S1(${this.pick('N:N', '2:N', 'N:', ':3')})`,
      () => `S2(M)(${this.pick('M:M', '2:4')})`,
    );

  assignment() {
    const small = () => this.pick(`MOD(${this.integer()},${this.pick(97, 64)})`, `MAX(-99,MIN(99,${this.integer()}))`);
    const bounded = () => `MAX(-60.,MIN(60.,${this.real()}))`;
    return this.oneOf(
      () => `${this.integerPlace()}=${small()}`,
      () => `${this.realPlace()}=${bounded()}`,
      () => `${this.realPlace()}=${bounded()}`,
      () => this.pick(`${this.integerPlace()}=${this.integerPlace()}`, `${this.realPlace()}=${this.realPlace()}`),
      () =>
        this.pick(
          `KSUM=KSUM+${this.integer(1)}`,
          `SUM=SUM${this.pick('+', '-')}${this.real(1)}`,
          `BIG=MAX(BIG,${this.real(1)})`,
          'KSUM=KSUM+N',
        ),
    );
  }

  rare() {
    return this.oneOf(
      () =>
        `${this.substring()}=${this.substring()}${this.pick('', `//${this.substring()}`, `//CHAR(65+IABS(MOD(${this.integer(0)},26)))`)}`,
      () => `IF (${this.substring()}${this.pick('.LT.', '.EQ.', '.GE.')}${this.substring()}) ${this.assignment()}`,
      () => `CALL BUMP(${this.integerPlace()})`,
    );
  }

  loop(depth) {
    const counter = `I${this.loops.length}`;
    const isOuter = depth > 1 && this.below(3) === 0;
    const last = isOuter ? this.pick('5', 'N') : this.pick(`${SIZE - 3}`, '66', '67', 'N', '2', '20*N');
    const [label, exit] = [this.labels++, this.labels++];
    this.lines.push(
      `DO ${label} ${counter}=${this.pick(`3,${last}`, `3,${last}`, `${last},3,-1`, `4,${last},${this.pick(2, 3, 'M')}`)}`,
    );
    this.loops.push(counter);
    this.block(isOuter ? depth - 1 : 0, 1 + this.below(4));
    if (this.below(6) === 0) {
      this.lines.push(`IF (${this.condition()}) GO TO ${this.pick(label, label, exit)}`);
      this.block(0, 1);
    }
    this.loops.pop();
    this.lines.push(`${label} CONTINUE`, `${exit} KSUM=KSUM+${counter}`);
  }

  block(depth, count, nesting = 0) {
    for (let i = 0; i < count; i++) {
      const choice = this.below(20);
      if (choice < 12 && depth > 0) this.loop(depth);
      else if (choice === 12) this.lines.push(this.rare());
      else if (choice < 15 && choice > 12) this.lines.push(`IF (${this.condition()}) ${this.assignment()}`);
      else if (choice === 15 && nesting < 2) {
        for (const opening of [`IF (${this.condition()}) THEN`, `ELSE IF (${this.condition(0)}) THEN`, 'ELSE'].slice(
          0,
          1 + this.below(3),
        )) {
          this.lines.push(opening);
          this.block(depth, 1, nesting + 1);
        }
        this.lines.push('END IF');
      } else this.lines.push(this.assignment());
    }
  }
}

function subroutine(seed) {
  const writer = new Writer(seed);
  writer.block(3, 8);
  return `SUBROUTINE R${seed}(ID,XD,IM,N,M,L)
    CHARACTER S1*11,S2(3)*5; INTEGER ID(L),IM(L,0:M),IA(${SIZE}),IE(${SIZE}); REAL XD(*),X(${SIZE}),XM(0:2,${SIZE})
    COMMON /C/ IB(${SIZE + 1}),KC,Y(${SIZE}); EQUIVALENCE (IB(2),IE(1))
    KSTMT(I,J)=I-2*J
    S1='QUICK BROWN'; S2(1)='FOXES'; S2(2)='FOX'; S2(3)='JUMPS'; K1=3; K2=-8; KC=5; T1=2; T2=-7; KSUM=0; SUM=0; BIG=-1; IB(1)=4
    DO 1 I=1,L; IA(I)=MOD(I*37,23)-9; IE(I)=MOD(I*11,17); ID(I)=MOD(I*I,13)-6; X(I)=MOD(I*7,19)-8; Y(I)=MOD(I,5); XD(I)=MOD(I*3,11)-5
    DO 1 J=0,2; IM(I,J)=MOD(I+J*5,9); 1 XM(J,I)=MOD(I*J,7)-2
    ${writer.lines.join('\n')}
    K=0; DO 2 I=1,L; K=MOD(K*31+IA(I)+3*IE(I)+5*ID(I)+INT(7*X(I)+11*Y(I)+13*XD(I)),1000003)
    DO 2 J=0,2; 2 K=MOD(K*3+IM(I,J)+17*INT(XM(J,I)),1000003)
    PRINT '(I6,10I12,4A)', ${seed}, K, K1, K2, KC, KSUM, IB(1), INT(T1), INT(T2), INT(SUM), INT(BIG), S1, S2
    END`;
}

/** A program that prints one line for each seed. */
export function randomProgram(seeds) {
  return `INTEGER ID(${SIZE}),IM(${SIZE},3); REAL XD(${SIZE})
    ${seeds.map((seed) => `CALL R${seed}(ID,XD,IM,7,2,${SIZE})`).join('\n')}
    END
    SUBROUTINE BUMP(K); K=MOD(K+1,50); END
    ${seeds.map(subroutine).join('\n')}`;
}
