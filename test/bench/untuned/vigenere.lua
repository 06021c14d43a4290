-- Tries every key of a given length on a Vigenere message, and prints each best guess so far.
io.write("Letters in the key\n(Number) >Message\n>")
local key_length = tonumber(io.read())
local message = io.read()
local a, d, e, g, h, i, n, t, z = ("adeghintz"):byte(1, -1)
local key, plain, best = {}, {}, 0

local function decipher()
  local k = 1
  for place = 1, #message do
    plain[place] = a + (message:byte(place) - key[k]) % 26
    k = k % key_length + 1
  end
end

local function score()
  local marks = 0
  for place = 1, #message - 2 do
    local first, second, third = plain[place], plain[place + 1], plain[place + 2]
    if first == t and second == h and third == e then marks = marks + 3 end
    if first == a and second == n and third == d then marks = marks + 2 end
    if first == i and second == n and third == g then marks = marks + 2 end
  end
  return marks
end

local function try_keys(chosen)
  if chosen == key_length then
    decipher()
    local marks = score()
    if marks > best then
      best = marks
      io.write(string.char(unpack(key)), " scores ", marks, ": ", string.char(unpack(plain)), "\n")
    end
    return 1
  end
  local tried = 0
  for letter = a, z do
    key[chosen + 1] = letter
    tried = tried + try_keys(chosen + 1)
  end
  return tried
end

io.write("Keys tried: ", try_keys(0), "\n")
