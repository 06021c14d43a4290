-- Counts the arrangements of a word in which no letter stands beside its twin.
local found, last

local function doubled_letters(text)
  local count = 0
  for i = 2, #text do
    if text:byte(i - 1) == text:byte(i) then count = count + 1 end
  end
  return count
end

local function consider(arrangement)
  if doubled_letters(arrangement) == 0 then
    found = found + 1
    if arrangement > last then last = arrangement end
  end
end

local function arrange(start, rest)
  if #rest == 0 then consider(start) end
  for i = 1, #rest do
    arrange(start .. rest:sub(i, i), rest:sub(1, i - 1) .. rest:sub(i + 1))
  end
end

io.write("How many words\n(Number) >")
for _ = 1, tonumber(io.read()) do
  io.write("Word\n>")
  found, last = 0, ""
  arrange("", io.read())
  print(found .. " arrangements, ending with " .. last)
end
