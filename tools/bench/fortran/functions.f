C     Elementary functions, on arrays.
      FUNCTION WORK()
      PARAMETER (N = 1000)
      REAL X(N)
      DO 10 I = 1, N
   10   X(I) = .001*I
      DO 20 K = 1, 1000
      DO 20 I = 1, N
   20   X(I) = SQRT(EXP(-X(I)) + SIN(X(I) + .001*I)**2) + ALOG(2 + X(I))
      WORK = X(N/2)
      END
