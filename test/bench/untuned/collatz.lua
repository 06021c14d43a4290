-- Reads a limit and prints each start that sets a record for the length of its Collatz chain.
local function steps_from(n)
  local steps = 0
  while n > 1 do
    if n % 2 == 0 then n = n / 2 else n = 3 * n + 1 end
    steps = steps + 1
  end
  return steps
end

io.write("Up to\n(Number) >")
local limit = io.read("*n")
local record, total = 0, 0
for start = 1, limit do
  local length = steps_from(start)
  total = total + length
  if length > record then
    record = length
    io.write("Steps from ", start, ": ", length, "\n")
  end
end
io.write("Steps in all: ", total, "\n")
