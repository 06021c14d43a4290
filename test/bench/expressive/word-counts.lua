-- Makes up words, merge-sorts them and finds the commonest.
local syllables = {[0] = "ka", "lo", "mi", "ne", "su", "tra", "vel", "or"}

local function word_for(seed)
  local word = ""
  for _ = 0, seed % 5 do
    seed = math.floor(seed / 8)
    word = word .. syllables[seed % 8]
  end
  return word
end

local function sort(words, merged, first, last)
  if first == last then return end
  local middle = math.floor((first + last) / 2)
  sort(words, merged, first, middle)
  sort(words, merged, middle + 1, last)
  local i, j = first, middle + 1
  for n = first, last do
    if j > last or (i <= middle and words[i] <= words[j]) then
      merged[n], i = words[i], i + 1
    else
      merged[n], j = words[j], j + 1
    end
  end
  for n = first, last do words[n] = merged[n] end
end

local size, seed, words = io.read("*n"), 1, {}
for i = 1, size do
  seed = seed * 48271 % 2147483647
  words[i] = word_for(seed)
end
sort(words, {}, 1, size)
local previous, commonest, different, count, most = "", "", 0, 0, 0
for _, word in ipairs(words) do
  if word ~= previous then different, count, previous = different + 1, 0, word end
  count = count + 1
  if count > most then most, commonest = count, word end
end
print(string.format("%d different words\n%s occurs %d times", different, commonest, most))
