      PROGRAM SOUND
C     Makes sounding.cos as a Cray would have: a title, and then the
C     standard atmosphere's degrees Celsius at each kilometre.
      REAL CELS(0:20)
      DO 10 KM = 0, 20
   10 CELS(KM) = 15 - 6.5 * MIN(KM, 11)
      WRITE (10) 'STANDARD ATMOSPHERE, 0 TO 20 KM '
      WRITE (10) CELS
      END
