// Each rule tests a tag only for what inference leaves open.
#include "Variables.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {

Slots::Slots(const Tree& tree, const InferredKinds& inferred, bool isOpen)
    : tree_(tree), isOpen_(isOpen) {
  for (FunctionId id : tree.functions.ids()) noteUses(id, inferred);
}

void Slots::noteUses(FunctionId function, const InferredKinds& inferred) {
  auto noteIn = [](Slot* slot, Kinds kinds) {
    if (slot == nullptr) return;
    slot->seen.add(kinds);
    slot->isTagged |= kinds.isMixed();
  };
  auto note = [&](NameId name, Access access) {
    noteIn(own(function, name), access.own);
    if (access.own.mayBe(Kind::Absent)) noteIn(outer(function, name), access.outer);
  };
  forEachPart(
      tree_, tree_.functions[function],
      [&](const Statement& statement) {
        if (!statement.name) return;
        Access access = inferred.changes[tree_.idOf(statement)];
        // With no global to choose instead, an assignment looks at nothing.
        bool looks = statement.kind != Statement::Kind::Assign ||
                     (access.mayFindOuter() && outer(function, statement.name) != nullptr);
        if (looks || isOpen_) note(statement.name, access);
        Slot* target = own(function, statement.name);
        if (function == Tree::Main || target == nullptr) return;
        target->isDeclared |= statement.kind == Statement::Kind::Declare;
        target->isFallback |= access.mayFindOuter() && tree_.isGlobal(statement.name);
      },
      [&](const Expr& part) {
        if (part.name) note(part.name, inferred.reads[tree_.idOf(part)]);
      });
}

Slot& Slots::slot(FunctionId owner, NameId name) {
  Slot*& slot = index_[{owner, name}];
  if (slot == nullptr) slot = &slots_.emplace_back(Slot{name, owner == Tree::Main});
  return *slot;
}

Slot* Slots::own(FunctionId function, NameId name) {
  return function == Tree::Main || tree_.isLocal(function, name) ? &slot(function, name) : nullptr;
}

Slot* Slots::outer(FunctionId function, NameId name) {
  bool exists = function != Tree::Main && (isOpen_ || tree_.isGlobal(name));
  return exists ? &slot(Tree::Main, name) : nullptr;
}

ir::Variable Variables::variableOf(Slot& slot, Part part) {
  ir::Variable& variable = slot.parts[static_cast<size_t>(part)];
  if (variable) return variable;
  std::string name = nameOf(tree_.spelling(slot.name), part, slot.seen);
  // Under the same name it would hide from a debugger the global that is most likely in use.
  if (slot.isFallback && !slot.isDeclared) name.insert(0, "local ");
  SourceLoc loc =
      tree_.functions[slot.isGlobal ? Tree::Main : function_].variables.lookup(slot.name);
  if (!slot.isGlobal) return variable = builder_.addLocal(name, typeOf(part), loc);
  ir::Module& module = builder_.module();
  ir::Linkage linkage = module.isOpen ? ir::Linkage::Exported : ir::Linkage::Private;
  return variable = module.globals.add({name, typeOf(part), loc, {}, linkage});
}

ir::ValueId Variables::isOther(Slot& slot, Kinds held, Kind kind) {
  if (!held.isMixed() || !held.mayBe(kind)) return builder_.boolean(held != kind);
  assert(slot.isTagged);
  ir::ValueId tag = builder_.load(variableOf(slot, Part::Tag));
  return builder_.compare(ir::Predicate::Ne, tag, tagOf(builder_, kind));
}

Value Variables::load(Slot& slot, Kinds held) {
  if (held.mayBe(Kind::Unset))
    builder_.check(isOther(slot, held, Kind::Unset),
                   format(diag::NoValueYet, suggestion(tree_.spelling(slot.name))));
  Value value{held.among(AnyValue)};
  for (Part part : partsOf(value.kinds)) value[part] = builder_.load(variableOf(slot, part));
  if (held.mayBe(Kind::String)) narration_.noteString(variableOf(slot, Part::String));
  return value;
}

void Variables::store(Slot& slot, const Value& value) {
  for (Part part : partsOf(value.kinds))
    if (part != Part::Tag) builder_.store(variableOf(slot, part), value[part]);
  if (slot.isTagged)
    builder_.store(variableOf(slot, Part::Tag), partOf(builder_, value, Part::Tag));
}

// Names

Access Variables::narrowed(NameId name, Access access) const {
  if (slots_.own(function_, name) == nullptr) access.own = Kind::Absent;
  if (slots_.outer(function_, name) == nullptr) access.outer = Kind::Absent;
  return access;
}

void Variables::receive(NameId name, Kinds kinds, ir::LocalId& next) {
  Slot& slot = *slots_.own(function_, name);
  slot.isDeclared = true;
  for (Part part : partsOf(kinds))
    slot.parts[static_cast<size_t>(part)] = ir::LocalId(next.index++);
  if (!kinds.isMixed() && slot.isTagged)
    builder_.store(variableOf(slot, Part::Tag), partOf(builder_, {kinds}, Part::Tag));
  if (narration_.narrator().showsStores()) narration_.show(tree_.spelling(name), load(slot, kinds));
}

void Variables::tellOfScope() {
  ir::Narrator& narrator = narration_.narrator();
  if (!narrator.showsScopes()) return;
  llvm::SmallVector<std::pair<SourceLoc, NameId>> names;
  for (auto [name, loc] : tree_.functions[function_].variables) names.emplace_back(loc, name);
  llvm::sort(names);
  for (NameId name : llvm::make_second_range(names)) {
    Slot& slot = *slots_.own(function_, name);
    // Even one that the script never reads must say what it holds.
    slot.seen = AnyState;
    slot.isTagged = true;
    ir::SubjectId subject = describe(name, {AnyState, Kind::Absent});
    if (function_ == Tree::Main)
      narrator.declareGlobal(tree_.spelling(name), subject);
    else
      narrator.declare(tree_.spelling(name), subject);
  }
}

void Variables::find(NameId name, Access access, SlotBody body) {
  auto lookIn = [&](Slot& slot, Kinds held, bool mayBeAbsent) {
    if (mayBeAbsent)
      builder_.check(isOther(slot, held, Kind::Absent), missing_.explain(function_, name));
    body(slot, held);
  };
  Slot* own = slots_.own(function_, name);
  auto lookOutside = [&] {
    lookIn(*slots_.outer(function_, name), access.outer, access.outer.mayBe(Kind::Absent));
  };
  if (own != nullptr && !access.mayFindOuter())
    return lookIn(*own, access.own, access.own.mayBe(Kind::Absent));
  if (!access.own.mayBe(Existing)) return lookOutside();
  builder_.ifElse(
      isOther(*own, access.own, Kind::Absent), [&] { lookIn(*own, access.own, false); },
      lookOutside);
}

/// It looks where `find` does.
ir::SubjectId Variables::describe(NameId name, Access access) {
  auto& known = subjects_[name];
  for (auto [earlier, subject] : known)
    if (earlier.own == access.own && earlier.outer == access.outer) return subject;

  ir::Narrator& narrator = narration_.narrator();
  ir::Subject subject{abbreviate(tree_.spelling(name))};
  auto lookIn = [&](Slot* slot, Kinds held) {
    Narration::addForms(subject, held,
                        [&](Part part) { return narrator.partIn(variableOf(*slot, part)); });
  };
  lookIn(slots_.own(function_, name), access.own);
  if (access.mayFindOuter()) lookIn(slots_.outer(function_, name), access.outer);
  // One that cannot exist has nothing to show.
  if (subject.forms.empty()) subject.forms.emplace_back();
  return known.emplace_back(access, narrator.add(std::move(subject))).second;
}

Value Variables::read(NameId name, Access access) {
  access = narrowed(name, access);
  if (ir::Narrator& narrator = narration_.narrator(); narrator.isOn())
    narrator.use(describe(name, access));
  Value value{access.found().among(AnyValue)};
  if (!access.mayFindOuter() || !access.own.mayBe(Existing)) {
    find(name, access, [&](Slot& slot, Kinds held) { value = load(slot, held); });
    return value;
  }
  Slot found{.name = name, .seen = value.kinds, .isTagged = value.kinds.isMixed()};
  for (Part part : partsOf(value.kinds))
    found.parts[static_cast<size_t>(part)] = builder_.addLocal("found", typeOf(part));
  find(name, access, [&](Slot& slot, Kinds held) { store(found, load(slot, held)); });
  return load(found, value.kinds);
}

void Variables::findTarget(NameId name, Access access, llvm::function_ref<void(Slot&)> body) {
  access = narrowed(name, access);
  Slot& own = *slots_.own(function_, name);
  if (!access.mayFindOuter()) return body(own);
  Slot& outer = *slots_.outer(function_, name);
  if (!access.mayAssignOwn()) return body(outer);
  ir::ValueId isHidden = isOther(own, access.own, Kind::Absent);
  ir::ValueId isMissing = builder_.logicalNot(isOther(outer, access.outer, Kind::Absent));
  builder_.ifElse(
      builder_.binary(ir::Opcode::Or, isHidden, isMissing), [&] { body(own); },
      [&] { body(outer); });
}

void Variables::assign(NameId name, Access access, const Value& value) {
  findTarget(name, access, [&](Slot& slot) { store(slot, value); });
  narration_.show(tree_.spelling(name), value);
}

void Variables::assignJoined(NameId name, Access access, ir::ValueId start, ir::ValueId added) {
  findTarget(name, access, [&](Slot& slot) {
    builder_.store(variableOf(slot, Part::String), builder_.zero(ir::Chars));
    if (!builder_.module().isOpen) {
      Value joined = Value::of(Kind::String, builder_.concat(ir::Chars, {start, added}));
      store(slot, joined);
      return narration_.show(tree_.spelling(name), joined);
    }
    // At a prompt the variable outlives the error, so that is raised once it is full again.
    ir::ValueId wanted =
        builder_.binary(ir::Opcode::Add, builder_.length(start), builder_.length(added));
    ir::ValueId joined = builder_.call(ir::Runtime::list_append_or_keep, {start, added});
    store(slot, Value::of(Kind::String, joined));
    builder_.check(builder_.compare(ir::Predicate::Eq, builder_.length(joined), wanted),
                   "out of memory");
  });
}

void Variables::declare(NameId name, Access access) {
  Slot& own = *slots_.own(function_, name);
  if (!own.isTagged || !access.own.mayBe(Kind::Absent)) return;
  ir::Variable tag = variableOf(own, Part::Tag);
  ir::ValueId declared = tagOf(builder_, Kind::Unset);
  if (access.own.isMixed())
    declared =
        builder_.select(isOther(own, access.own, Kind::Absent), builder_.load(tag), declared);
  builder_.store(tag, declared);
}

void Variables::forget(NameId name, Access access) {
  find(name, narrowed(name, access), [&](Slot& slot, Kinds held) {
    if (held.mayBe(Kind::String))
      builder_.store(variableOf(slot, Part::String), builder_.zero(ir::Chars));
    store(slot, {Kind::Absent});
  });
}

void Variables::ifString(NameId name, Access access, llvm::function_ref<void(Access)> then,
                         ir::Builder::Body otherwise) {
  access = narrowed(name, access);
  if (access.found() == Kind::String && !(access.mayFindOuter() && access.own.mayBe(Existing)))
    return then(access);
  ir::BlockId done = builder_.addBlock("appended");
  auto branch = [&](ir::ValueId isNotIt, Access known) {
    builder_.ifThen(builder_.logicalNot(isNotIt), [&] {
      then(known);
      builder_.jump(done);
    });
  };
  Slot& own = *slots_.own(function_, name);
  if (access.own.mayBe(Kind::String))
    branch(isOther(own, access.own, Kind::String), {Kind::String, Kind::Absent});
  if (access.mayFindOuter() && access.outer.mayBe(Kind::String)) {
    ir::ValueId isHidden = isOther(own, access.own, Kind::Absent);
    ir::ValueId isNoString = isOther(*slots_.outer(function_, name), access.outer, Kind::String);
    branch(builder_.binary(ir::Opcode::Or, isHidden, isNoString), {Kind::Absent, Kind::String});
  }
  otherwise();
  builder_.continueAt(done);
}

} // namespace motley::fluentc
