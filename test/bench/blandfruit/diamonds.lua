-- Draws N diamonds of sizes 1 to 20, over and over, each with a title. Input: N.
for count = 1, io.read("*n") do
  local size = (count - 1) % 20 + 1
  io.write("Diamond ", count, " of size ", size, "\n")
  -- Each row of the top half is mirrored at the front of the bottom half.
  local top, bottom, inside = "", "", ""
  for row = 1, size do
    local margin = string.rep(" ", size - row)
    top = top .. margin .. "/" .. inside .. "\\\n"
    bottom = margin .. "\\" .. inside .. "/\n" .. bottom
    inside = inside .. "()"
  end
  io.write(top, bottom)
end
