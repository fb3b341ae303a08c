! Times gfortran's formatted I/O: format (write|read) (real|integer) (internal|file) n, with n binary64 values as input.
program format
  use iso_c_binding
  implicit none
  ! Fortran cannot reopen the standard streams as binary.
  interface
    type(c_ptr) function fdopen(descriptor, mode) bind(c)
      import
      integer(c_int), value :: descriptor
      character(kind=c_char) :: mode(*)
    end function
    integer(c_size_t) function fread(values, size, count, stream) bind(c)
      import
      real(c_double) :: values(*)
      integer(c_size_t), value :: size, count
      type(c_ptr), value :: stream
    end function
  end interface
  procedure(fread), bind(c) :: fwrite
  character(16) :: direction, kind, medium, argument
  character(80), allocatable :: lines(:)
  real(8), allocatable :: reals(:)
  integer, allocatable :: integers(:)
  integer(8) :: start, finish, rate
  real(8) :: seconds
  integer :: n
  call get_command_argument(1, direction)
  call get_command_argument(2, kind)
  call get_command_argument(3, medium)
  call get_command_argument(4, argument)
  read (argument, *) n
  allocate (reals(n), integers(n), lines(n / 5 + 1))
  if (fread(reals, 8_8, int(n, 8), fdopen(0, 'r'//c_null_char)) < n) stop 1
  integers = 0
  if (kind == 'integer') integers = nint(reals)
  lines = ''
  open (11, status='scratch')

  call system_clock(start, rate)
  call write_all
  call system_clock(finish)
  seconds = real(finish - start, 8) / rate
  reals = 0
  integers = 0
  rewind 11
  call system_clock(start)
  call read_all
  call system_clock(finish)
  if (direction == 'read') seconds = real(finish - start, 8) / rate

  if (kind == 'integer') reals = integers
  if (fwrite([seconds, reals], 8_8, n + 1_8, fdopen(1, 'w'//c_null_char)) <= n) stop 1
contains
  subroutine write_all
    if (kind == 'real' .and. medium == 'file') write (11, '(5E16.8)') reals
    if (kind == 'real' .and. medium /= 'file') write (lines, '(5E16.8)') reals
    if (kind /= 'real' .and. medium == 'file') write (11, '(10I8)') integers
    if (kind /= 'real' .and. medium /= 'file') write (lines, '(10I8)') integers
  end subroutine

  subroutine read_all
    if (kind == 'real' .and. medium == 'file') read (11, '(5E16.8)') reals
    if (kind == 'real' .and. medium /= 'file') read (lines, '(5E16.8)') reals
    if (kind /= 'real' .and. medium == 'file') read (11, '(10I8)') integers
    if (kind /= 'real' .and. medium /= 'file') read (lines, '(10I8)') integers
  end subroutine
end program
