C     Shell's sort of scrambled integers, and then a sieve of primes.
      FUNCTION WORK()
      PARAMETER (N = 400000)
      COMMON /KEYS/ KEY(N)
      DO 10 I = 1, N
   10   KEY(I) = MOD(I*7919, 65536)*16 + MOD(I*31, 16)
      M = N
   20 M = M/3 + 1
      DO 50 I = M + 1, N
        K = KEY(I)
        DO 30 J = I, M + 1, -M
          IF (KEY(J-M) .LE. K) GO TO 50
   30     KEY(J) = KEY(J-M)
   50   KEY(J) = K
      IF (M .GT. 1) GO TO 20
      WORK = KEY(N/3)
      DO 70 I = 2, N
        IF (KEY(I) .LT. 0) GO TO 70
        WORK = WORK + 1
        DO 60 J = I, N, I
   60     KEY(J) = -1
   70 CONTINUE
      END
