-- Prints a bank statement, with amounts grouped in thousands and a bar for each.
local out = require("string.buffer").new()
local floor = math.floor

local function put_money(cents)
  local whole = floor(cents / 100)
  if whole >= 1000 then
    out:putf(" |%3d,%03d.%02d", floor(whole / 1000), whole % 1000, cents % 100)
  else
    out:putf(" |%7d.%02d", whole, cents % 100)
  end
end

local seed, balance, repeats, previous = 0, 5000000, 0, nil
for i = 0, io.read("*n") - 1 do
  seed = (seed + 61803) % 99991
  local withdrawal = balance > 5000000 + seed * 7
  balance = withdrawal and balance - seed or balance + seed
  if withdrawal == previous then repeats = repeats + 1 end
  previous = withdrawal
  out:put("#", i, withdrawal and " withdrawal" or " deposit   ")
  put_money(seed)
  put_money(balance)
  out:put(" | ", string.rep("*", math.ceil(seed / 8000)), "\n")
  if #out > 65536 then io.write(out); out:reset() end
end
io.write(out, "repeats ", repeats, "\n")
