C     Formatted output to a scratch file.
      FUNCTION WORK()
      REAL X(5)
      OPEN (1, STATUS='SCRATCH')
      DO 20 K = 1, 50000
        DO 10 I = 1, 5
   10     X(I) = K/(I + .5)
   20   WRITE (1, '(I8,F12.4,4E16.7)') K, X
      BACKSPACE 1
      READ (1, '(8X,F12.4)') WORK
      END
