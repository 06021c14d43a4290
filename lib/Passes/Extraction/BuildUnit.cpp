// A unit's entry takes its variables from the mailbox, runs a copy of the loop or makes the call,
// and puts back what it changed. Values die with their block, so the variables are all the state.
#include "BuildUnit.h"

#include "Editing/Rewrite.h"
#include "Extract.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

class UnitBuilder {
public:
  UnitBuilder(const Module& plain, const Function& owned, const Portion& portion,
              const Lifetimes& lifetimes)
      : function_(plain.functions[portion.function]), owned_(owned), portion_(portion),
        lifetimes_(lifetimes), extractor_(plain, module_) {
    module_.isOpen = plain.isOpen;
    module_.entry = addFunction(module_, "main", function_.loc);
    addBox("entered", Bool);
    addBox("exit", I64);
  }

  Unit build(SeedOf seedOf) {
    if (portion_.isCall())
      nameCallee();
    else
      copyLoop();
    extractor_.finish();
    for (Function& function : module_.functions) function.linkage = Linkage::Private;
    findCrossings();

    Builder builder(module_, module_.entry);
    receive(builder, seedOf);
    if (portion_.isCall())
      call(builder);
    else
      connectLoop(builder);
    sendBack(builder);
    return {std::move(module_), std::move(crossings_), {deadLocals(), std::move(deadAfter_)}};
  }

private:
  /// A variable of the script, as the unit has it.
  struct Copy {
    Variable variable;
    GlobalId box;
    bool isWritten = false;
    bool isNeededAfter = false; ///< Whether `sendBack` must give it back.
  };

  Function& entry() { return module_.functions[module_.entry]; }

  GlobalId addBox(const std::string& name, Type type) {
    return boxes_.emplace_back(
        module_.globals.add({.name = "box " + name, .type = type, .linkage = Linkage::Exported}));
  }

  Copy& copyOf(LocalId local) {
    auto [found, isNew] = copies_.try_emplace(local);
    if (isNew) found->second.variable = entry().locals.add(function_.locals[local]);
    return found->second;
  }

  void nameCallee() {
    extractor_.function(portion_.function);
    for (LocalId id : IdRange<LocalId>{function_.parameterCount})
      copyOf(id).isWritten = !owned_.locals[id].isBorrowed;
  }

  /// A block that only fails comes too, as nothing need go back for it.
  void copyLoop() {
    for (BlockId id : portion_.blocks) copyBlockOnce(id);
    for (BlockId id : portion_.blocks)
      for (BlockId next : function_.blocks[id].successors)
        if (function_.blocks[next].terminator().opcode == Opcode::Fail) copyBlockOnce(next);
  }

  void copyBlockOnce(BlockId id) {
    if (blocks_.contains(id)) return;
    Block block = copyBlock(function_, id, entry());
    extractor_.adapt(block);
    // The front end took this loop to be rare, but it has proved hot.
    if (function_.blocks[portion_.start].isRare()) block.frequency = Frequency::Ordinary;
    for (Instruction& instruction : block.instructions) {
      if (!instruction.loc) instruction.loc = portion_.calledAt;
      auto* variable = std::get_if<Variable>(&instruction.attribute);
      if (!variable || !variable->isLocal()) continue;
      Copy& copy = copyOf(variable->local());
      copy.isWritten |= instruction.opcode == Opcode::Store;
      *variable = copy.variable;
    }
    blocks_[id] = entry().blocks.add(std::move(block));
  }

  void findCrossings() {
    IdVector<GlobalId, bool> isWritten(module_.globals.size());
    for (const Function& function : module_.functions)
      forEachAccess(function, [&](Variable variable, const Instruction& access) {
        if (variable.isGlobal() && access.opcode == Opcode::Store)
          isWritten[variable.global()] = true;
      });
    for (auto [original, copy] : extractor_.globals()) {
      if (module_.isOpen)
        keepInMailbox(original, module_.globals[copy]);
      else
        copies_[original] = {copy, {}, isWritten[copy], isWritten[copy]};
    }

    for (auto& [original, copy] : copies_) {
      Type type = module_.typeOf(entry(), copy.variable);
      copy.box = addBox(module_.nameOf(entry(), copy.variable), type);
      crossings_.push_back({original, type, copy.isWritten});
    }
  }

  /// At a prompt a global outlives an error, so it is its own box and is always up to date.
  void keepInMailbox(GlobalId original, Global& copy) {
    copy.linkage = Linkage::Exported;
    crossings_.push_back({original, copy.type, /*moves=*/true});
  }

  /// Guesses are made from what ordinary blocks store. So the seeds go there, and the real values
  /// follow in a block that is marked rare, though it always runs.
  void receive(Builder& builder, SeedOf seedOf) {
    llvm::SmallVector<std::pair<Copy, Type>> incoming;
    for (auto& [original, copy] : copies_) {
      if (original.isLocal() && !lifetimes_.isLiveAt(portion_.start, original.local())) continue;
      Type type = module_.globals[copy.box].type;
      incoming.emplace_back(copy, type);
      if (Attribute seed = seedOf(original, type); seed != Attribute())
        builder.store(copy.variable, builder.constant(type, seed));
    }
    auto takeAll = [&] {
      for (const auto& [copy, type] : incoming) {
        ValueId value = builder.load(copy.box);
        if (type.isCounted()) builder.store(copy.box, builder.zero(type));
        builder.store(copy.variable, value);
      }
    };
    builder.ifThen(builder.load(boxes_[Unit::EnteredBox]), takeAll, Frequency::Rare);
  }

  void call(Builder& builder) {
    Builder::Values arguments;
    for (LocalId id : IdRange<LocalId>{function_.parameterCount})
      arguments.push_back(builder.load(copyOf(id).variable));
    FunctionId callee = extractor_.function(portion_.function);
    module_.functions[callee].isHot = true;
    builder.setLoc(portion_.calledAt);
    for (ValueId result : builder.call(callee, arguments))
      builder.store(addBox("result", builder.typeOf(result)), result);
  }

  void connectLoop(Builder& builder) {
    builder.jump(blocks_[portion_.start]);
    BlockId leave = builder.addBlock("leave");
    for (BlockId id : portion_.blocks) {
      for (auto [index, next] : llvm::enumerate(function_.blocks[id].successors)) {
        if (!blocks_.contains(next)) addExit(builder, next, leave);
        entry().blocks[blocks_[id]].successors[index] = blocks_[next];
      }
    }
    for (auto& [original, copy] : copies_)
      if (original.isLocal() && !lifetimes_.owners.isTracked(original.local()) &&
          !lifetimes_.others.isTracked(original.local()))
        copy.isNeededAfter = copy.isWritten;
    builder.moveTo(leave);
  }

  /// A list goes back only by the exits that need it. Else it might be kept alive, and so be
  /// copied, on every pass.
  void addExit(Builder& builder, BlockId target, BlockId leave) {
    builder.moveTo(blocks_[target] = builder.addBlock("exit", function_.blocks[target].frequency));
    builder.store(boxes_[Unit::ExitBox], builder.i64(target.index));
    for (LocalId local : lifetimes_.owners.liveAt(target))
      if (auto found = copies_.find(local); found != copies_.end() && found->second.isWritten)
        builder.store(found->second.box, builder.load(found->second.variable));
    for (LocalId local : lifetimes_.others.liveAt(target))
      if (auto found = copies_.find(local); found != copies_.end())
        found->second.isNeededAfter = found->second.isWritten;
    builder.jump(leave);
    for (LocalId local : lifetimes_.owners.liveAt(portion_.start))
      if (!lifetimes_.owners.isLiveAt(target, local)) deadAfter_[target].push_back(local);
  }

  void sendBack(Builder& builder) {
    for (const Copy& copy : llvm::make_second_range(copies_))
      if (copy.isNeededAfter) builder.store(copy.box, builder.load(copy.variable));
    builder.ret();
  }

  /// Among them are those that the first block would have released.
  std::vector<LocalId> deadLocals() const {
    std::vector<LocalId> dead;
    auto note = [&](Variable variable) {
      if (variable.isLocal() && function_.locals.contains(variable.local()) &&
          !lifetimes_.owners.isLiveAt(portion_.start, variable.local()))
        dead.push_back(variable.local());
    };
    for (Variable original : llvm::make_first_range(copies_)) note(original);
    for (const Instruction& instruction : owned_.blocks[portion_.start].instructions)
      if (instruction.opcode == Opcode::Take) note(instruction.variable());
    return dead;
  }

  const Function& function_;
  const Function& owned_;
  const Portion& portion_;
  const Lifetimes& lifetimes_;
  Module module_;
  Extractor extractor_;
  std::vector<GlobalId> boxes_;
  std::vector<Crossing> crossings_;
  std::map<Variable, Copy> copies_;
  std::map<BlockId, BlockId> blocks_;
  std::map<BlockId, std::vector<LocalId>> deadAfter_;
};

} // namespace

Unit buildUnit(const Module& plain, const Function& owned, const Portion& portion,
               const Lifetimes& lifetimes, SeedOf seedOf) {
  return UnitBuilder(plain, owned, portion, lifetimes).build(seedOf);
}

} // namespace motley::passes
