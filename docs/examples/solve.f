      PROGRAM SOLVE
      REAL A(2,2), B(2)
      INTEGER PIVOTS(2)
      DATA A /4, 2, 1, 3/, B /6, 8/
C     SGEFA and SGESL are in the Cray's scientific library.
      CALL SGEFA (A, 2, 2, PIVOTS, INFO)
      CALL SGESL (A, 2, 2, PIVOTS, B, 0)
      PRINT '(5H X = ,2F5.1)', B
      END
