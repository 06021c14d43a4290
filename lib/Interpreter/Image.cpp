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
  void* memory = std::memset(allocator.Allocate(size, alignof(int64_t)), 0, size);
  auto length = static_cast<int64_t>(elements.size());
  auto* buffer = new (memory) rt::Buffer{.length = length, .capacity = length, .layout = layout};
  llvm::copy(elements, reinterpret_cast<Element*>(buffer + 1));
  return buffer;
}

rt::List intern(Type type, std::string_view bytes, Lasting& lasting) {
  if (bytes.empty()) return emptyList().as<rt::List>();
  rt::List& list = (type == Text ? lasting.texts : lasting.charLists)[bytes];
  if (list != nullptr) return list;
  if (type == Text)
    return list = makeLiteral<char>({bytes.data(), bytes.size()}, rt::Layout::Bytes1,
                                    lasting.literals);
  std::vector<char32_t> codePoints;
  for (size_t position = 0; position < bytes.size();)
    codePoints.push_back(decodeCodePoint(bytes, position));
  return list = makeLiteral<char32_t>(codePoints, rt::Layout::Bytes4, lasting.literals);
}

} // namespace

Image::Image(Module module, Lasting& lasting) : module_(std::move(module)), lasting_(lasting) {
  for (const Global& global : module_.globals) {
    Slot initial =
        global.type.isList() ? zeroSlot(global.type) : constant(global.type, global.initial);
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
  if (known[text] == nullptr) known[text] = intern(type, module_.string(text), lasting_);
  return known[text];
}

} // namespace motley::interpreter
