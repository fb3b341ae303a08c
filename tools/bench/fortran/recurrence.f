C     The two sweeps of a tridiagonal solve, which cannot be vectorised.
      FUNCTION WORK()
      PARAMETER (N = 1000)
      REAL C(N), X(N)
      DO 10 I = 1, N
        C(I) = .3 + .1*SIN(REAL(I))
   10   X(I) = 1
      DO 30 K = 1, 8000
        X(1) = 1
        DO 20 I = 2, N
   20     X(I) = C(I)*(1.5 - X(I-1))
        DO 30 I = N - 1, 1, -1
   30     X(I) = X(I) - C(I)*X(I+1)
      WORK = X(N/2)
      END
