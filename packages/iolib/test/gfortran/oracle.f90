! Obeys the cases of compare.ts. Items travel as a type letter and sixteen hexadecimal digits.
program oracle
  implicit none
  character(1) :: mode, kinds(64)
  character(400) :: format, line
  character(8) :: texts(64)
  integer(8) :: bits(64), integers(64)
  real(8) :: reals(64)
  logical :: logicals(64)
  integer :: n, lines, length, i, j, status
  do
    read (*, '(A1,2I4)', iostat=status) mode, n, lines
    if (status /= 0) exit
    read (*, '(A)') format
    read (*, '(64(A1,Z16))') (kinds(i), bits(i), i = 1, n)
    integers = bits
    reals = transfer(bits, reals)
    logicals = bits /= 0
    texts = transfer(bits, texts)
    if (mode == 'W') then
      write (*, format, iostat=status) ((integers(i), j = 1, is('I', i)), (reals(i), j = 1, is('R', i)), &
        (logicals(i), j = 1, is('L', i)), (texts(i), j = 1, is('A', i)), i = 1, n)
    else
      open (10, status='scratch')
      do i = 1, lines
        read (*, '(I4,A)') length, line
        write (10, '(A)') line(:length)
      end do
      rewind 10
      read (10, format, iostat=status) ((integers(i), j = 1, is('I', i)), (reals(i), j = 1, is('R', i)), &
        (logicals(i), j = 1, is('L', i)), (texts(i), j = 1, is('A', i)), i = 1, n)
      close (10)
      do i = 1, n
        if (kinds(i) == 'I') bits(i) = integers(i)
        if (kinds(i) == 'R') bits(i) = transfer(reals(i), bits(i))
        if (kinds(i) == 'L') bits(i) = merge(1, 0, logicals(i))
        if (kinds(i) == 'A') bits(i) = transfer(texts(i), bits(i))
        write (*, '(Z16.16)') bits(i)
      end do
    end if
    write (*, '(/A,I0)') '@@', status
  end do
contains
  integer function is(kind, item)
    character(1), intent(in) :: kind
    integer, intent(in) :: item
    is = merge(1, 0, kinds(item) == kind)
  end function
end program
