C     Jacobi sweeps of a five-point stencil.
      FUNCTION WORK()
      PARAMETER (N = 200)
      COMMON /GRIDS/ A(N,N), B(N,N)
      DO 10 J = 1, N
      DO 10 I = 1, N
        A(I,J) = SIN(.1*I)*COS(.07*J) + 2
   10   B(I,J) = A(I,J)
      DO 20 K = 1, 250
        CALL SWEEP(N, A, B)
   20   CALL SWEEP(N, B, A)
      WORK = A(N/2,N/3)
      END
      SUBROUTINE SWEEP(N, U, V)
      REAL U(N,N), V(N,N)
      DO 10 J = 2, N - 1
      DO 10 I = 2, N - 1
   10   V(I,J) = .25*(U(I-1,J) + U(I+1,J) + U(I,J-1) + U(I,J+1))
      END
