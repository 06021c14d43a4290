-- Finds the perfect numbers and the amicable pairs up to a limit, by trial division.
local function sum_divisors(n)
  local sum = 1
  for divisor = 2, math.floor(math.sqrt(n)) do
    if n % divisor == 0 then
      sum = sum + divisor
      if n / divisor ~= divisor then sum = sum + n / divisor end
    end
  end
  return sum
end

local abundant = 0
for n = 2, io.read("*n") do
  local partner = sum_divisors(n)
  if partner == n then io.write(n, " is perfect\n") end
  if partner > n then
    abundant = abundant + 1
    if sum_divisors(partner) == n then io.write(n, " and ", partner, " are amicable\n") end
  end
end
io.write(abundant, " numbers are abundant\n")
