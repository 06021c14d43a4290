-- Money is in cents, and rates in hundredths of a percent. A half goes to the even neighbour.
local function rounded(top, bottom)
  local quotient = math.floor(top / bottom)
  local twice = (top - quotient * bottom) * 2
  if twice > bottom or (twice == bottom and quotient % 2 == 1) then return quotient + 1 end
  return quotient
end

io.write("Customers\n(Number) >")
local customers, earnings, months, loan, rate = io.read("*n"), 0, 0, 8000000, 210
repeat
  local debt, payment = loan, rounded(loan, 125)
  while debt > 0 do
    local interest = rounded(debt * rate, 120000)
    earnings, months, debt = earnings + interest, months + 1, debt + interest - payment
  end
  loan = loan + 137753
  if loan > 40000000 then loan = loan - 32000000 end
  rate = rate + 35
  if rate > 750 then rate = rate - 545 end
  customers = customers - 1
until customers < 1
io.write(string.format("Payments: %d\n", months))
io.write(string.format("Interest: %d.%02d\n", math.floor(earnings / 100), earnings % 100))
