C     A series in double precision: 96 bits here, and 113 in gfortran.
      FUNCTION WORK()
      DOUBLE PRECISION SUM, X
      SUM = 0
      DO 10 I = 1, 1000000
        X = I
   10   SUM = SUM*.9999999D0 + 1/(X*X + 1)
      WORK = SUM
      END
