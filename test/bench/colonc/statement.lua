-- Prints a bank statement, with amounts grouped in thousands and a bar for each.
local text, width, started, rest

local function take_digit(power)
  local digit = 0
  while rest >= power do rest = rest - power; digit = digit + 1 end
  if digit > 0 then started = true end
  if started then text = text .. digit; width = width + 1 end
end

local function money(cents)
  text, width, started, rest = "", 0, false, cents
  take_digit(1000000)
  take_digit(100000)
  if started then text = text .. ","; width = width + 1 end
  take_digit(10000)
  take_digit(1000)
  started = true
  take_digit(100)
  text = text .. "."
  take_digit(10)
  take_digit(1)
  return string.rep(" ", 9 - width) .. text
end

io.stdout:setvbuf("full")
local seed, balance, repeats, previous = 0, 5000000, 0, ""
for i = 0, io.read("*n") - 1 do
  seed = seed + 61803
  if seed >= 99991 then seed = seed - 99991 end
  local kind = balance > 5000000 + seed * 7 and "withdrawal" or "deposit   "
  balance = kind == "withdrawal" and balance - seed or balance + seed
  if kind == previous then repeats = repeats + 1 end
  previous = kind
  local bar = string.rep("*", math.ceil(seed / 8000))
  io.write("#", i, " ", kind, " |", money(seed), " |", money(balance), " | ", bar, "\n")
end
io.write("repeats ", repeats, "\n")
