// The functions that every script knows.
#include "Tree.h"

namespace motley::fluentc {

Vocabulary::Vocabulary() {
  auto add = [&](llvm::StringRef name, Native native, std::initializer_list<const char*> labels) {
    Signature signature{.name = names.intern(name), .native = native};
    signature.isValued = native != Native::Run && native != Native::Tell;
    for (const char* label : labels)
      signature.parameters.push_back(label != nullptr ? names.intern(label) : NameId());
    functions[signature.name] = signature;
  };
  add("Run", Native::Run, {nullptr});
  add("Tell me", Native::Tell, {nullptr});
  add("Ask me for a string", Native::AskString, {"prompt"});
  add("Ask me for a number", Native::AskNumber, {"prompt"});
  add("Give me the length of", Native::Length, {"string"});
  add("Give me the length of the string", Native::Length, {"string"});
  add("Give me the part of", Native::PartOfLength, {"string", "starting index", "length"});
  add("Give me the part of the string", Native::PartToIndex,
      {"source string", "starting index", "ending index"});
}

} // namespace motley::fluentc
