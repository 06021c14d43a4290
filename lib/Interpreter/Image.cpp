#include "motley/Interpreter/Image.h"

#include "motley/Support/Characters.h"

#include <llvm/ADT/ArrayRef.h>

namespace motley::interpreter {

using namespace ir;

namespace {

template <typename Element>
rt::List makeLiteral(llvm::ArrayRef<Element> elements, rt::Layout layout,
                     llvm::BumpPtrAllocator& allocator) {
  size_t size = sizeof(rt::Buffer) + (elements.size() * sizeof(Element)) + rt::BufferSlack;
  void* memory = std::memset(allocator.Allocate(size, alignof(rt::Buffer)), 0, size);
  auto length = static_cast<int64_t>(elements.size());
  auto* buffer = new (memory) rt::Buffer{.length = length, .capacity = length, .layout = layout};
  llvm::copy(elements, reinterpret_cast<Element*>(buffer + 1));
  return buffer;
}

} // namespace

Image::Image(Module module, Lasting& lasting)
    : module_(std::move(module)), literals_(lasting.literals) {
  for (const Global& global : module_.globals) {
    Slot initial = constant(global.type, global.initial);
    globals_.add(
        module_.isOpen && global.linkage != Linkage::Private
            ? &lasting.globals.try_emplace(global.name, Lasting::Global{global.type, initial})
                   .first->second.value
            : &privateGlobals_.emplace_back(initial));
  }
  for (FunctionId id : module_.functions.ids()) routines_.add({this, id, &module_.functions[id]});
}

rt::List Image::literal(Type type, StringId text) {
  IdVector<StringId, rt::List>& known = type == Text ? texts_ : charLists_;
  if (!known.contains(text)) known.resize(text.index + 1);
  if (known[text] != nullptr) return known[text];

  const std::string& bytes = module_.string(text);
  if (bytes.empty()) return known[text] = zeroSlot(type).as<rt::List>();
  if (type == Text)
    return known[text] =
               makeLiteral<char>({bytes.data(), bytes.size()}, rt::Layout::Bytes1, literals_);
  std::vector<char32_t> codePoints;
  for (size_t position = 0; position < bytes.size();)
    codePoints.push_back(decodeCodePoint(bytes, position));
  return known[text] = makeLiteral<char32_t>(codePoints, rt::Layout::Bytes4, literals_);
}

} // namespace motley::interpreter
