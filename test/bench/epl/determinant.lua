local Prime = 10007

local function inverse_of(n)
  local inverse = 1
  while inverse * n % Prime ~= 1 do inverse = inverse + 1 end
  return inverse
end

local function clear_column(column, row, pivot)
  local factor = Prime - row[column]
  for i = column, #row do row[i] = (row[i] + factor * pivot[i]) % Prime end
end

local function determinant(rows)
  local size, product = #rows, 1
  for column = 1, size do
    local found = column
    while rows[found][column] == 0 do
      if found == size then return 0 end
      found = found + 1
    end
    local pivot = rows[found]
    if found ~= column then
      rows[found], rows[column] = rows[column], pivot
      product = -product
    end
    product = product * pivot[column] % Prime
    local inverse = inverse_of(pivot[column])
    for i = 1, size do pivot[i] = pivot[i] * inverse % Prime end
    for i = column + 1, size do clear_column(column, rows[i], pivot) end
  end
  return product
end

local size, count = io.read("*n", "*n")
local seed = 7
for _ = 1, count do
  local rows = {}
  for i = 1, size do
    local row = {}
    for j = 1, size do
      seed = seed * 16807 % 2147483647
      row[j] = seed % Prime
    end
    rows[i] = row
  end
  print(determinant(rows))
end
