-- A year of monthly pay slips, in cents.

-- a / b, with a half going to the even number.
local function rounded(a, b)
  local q = math.floor(a / b)
  local r = a - q * b
  if 2 * r > b or (2 * r == b and q % 2 == 1) then return q + 1 end
  return q
end

local function tax_on(pay)
  if pay > 400000 then return 60000 + rounded((pay - 400000) * 42, 100) end
  if pay > 100000 then return rounded((pay - 100000) * 20, 100) end
  return 0
end

io.write("How many employees\n(Number) >")
local staff = io.read("*n")
local salary, hours, total_net, total_tax = 1800000, 0, 0, 0
for _ = 1, staff do
  for _ = 1, 12 do
    hours = hours + 7
    if hours > 22 then hours = hours - 23 end
    local basic = rounded(salary, 12)
    local gross = basic + rounded(basic * hours * 15, 1600)
    local pension = rounded(gross * 45, 1000)
    local deduction = tax_on(gross - pension)
    total_tax = total_tax + deduction
    total_net = total_net + gross - pension - deduction
  end
  salary = salary + 123457
  if salary > 9000000 then salary = salary - 7200000 end
end
print(string.format("Net pay: %d.%02d", math.floor(total_net / 100), total_net % 100))
print(string.format("Tax: %d.%02d", math.floor(total_tax / 100), total_tax % 100))
