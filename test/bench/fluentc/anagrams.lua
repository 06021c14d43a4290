-- Counts the arrangements of a word in which no letter stands beside its twin.
local word, size, found, last

local function consider()
  for i = 2, size do
    if word[i - 1] == word[i] then return end
  end
  found = found + 1
  local i = 1
  while i < size and word[i] == last[i] do i = i + 1 end
  if found == 1 or word[i] > last[i] then last = {unpack(word)} end
end

local function arrange(place)
  if place > size then return consider() end
  for i = place, size do
    word[place], word[i] = word[i], word[place]
    arrange(place + 1)
    word[place], word[i] = word[i], word[place]
  end
end

io.write("How many words\n(Number) >")
for _ = 1, tonumber(io.read()) do
  io.write("Word\n>")
  word = {io.read():byte(1, -1)}
  size, found, last = #word, 0, {}
  arrange(1)
  print(found .. " arrangements, ending with " .. string.char(unpack(last)))
end
