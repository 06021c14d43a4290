-- Counts the arrangements of a word in which no letter stands beside its twin.
local ffi = require("ffi")
local word, size, found, last = ffi.new("char[32]"), 0, 0, ""

local function consider()
  for i = 1, size - 1 do
    if word[i - 1] == word[i] then return end
  end
  found = found + 1
  local arrangement = ffi.string(word, size)
  if arrangement > last then last = arrangement end
end

local function arrange(placed)
  if placed == size then return consider() end
  for i = placed, size - 1 do
    word[placed], word[i] = word[i], word[placed]
    arrange(placed + 1)
    word[placed], word[i] = word[i], word[placed]
  end
end

io.write("How many words\n(Number) >")
for _ = 1, tonumber(io.read()) do
  io.write("Word\n>")
  local typed = io.read():sub(1, 31)
  ffi.copy(word, typed)
  size, found, last = #typed, 0, ""
  arrange(0)
  print(found .. " arrangements, ending with " .. last)
end
