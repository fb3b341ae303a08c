C     Prints the processor time that WORK takes, and its result.
      PROGRAM TIMER
      START = SECOND()
      RESULT = WORK()
      PRINT '(2E24.15)', SECOND() - START, RESULT
      END
