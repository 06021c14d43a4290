// Turns the sink of commands into IR.
#pragma once

#include "Narration.h"

namespace motley::blandfruit {

class Emitter final : public CommandSink {
public:
  /// If `traces`, the code also reports each command to the `--debug` listener.
  Emitter(Flow& flow, ir::Builder& builder, bool traces);

  void begin(const Command& command) override;
  void suspect(Piece piece, Forms wrong) override { narration_.suspect(piece, wrong); }
  void fail(const std::string& reason) override;
  void forbid(VariableId variable, Forms forms, const std::string& reason) override;
  void assign(VariableId variable, llvm::ArrayRef<Piece> pieces, Fact result) override;
  void joinDigits(VariableId variable, llvm::ArrayRef<Piece> pieces) override;
  void append(Piece target, llvm::ArrayRef<Piece> pieces) override;
  void read(bool appends) override;
  void write(llvm::ArrayRef<Piece> pieces) override;
  void toInteger(Piece subject) override;
  void toString(Piece subject, Forms result) override;
  void add(VariableId variable, int64_t amount) override;

  /// Emits all that has been put off. It must come before a block's way out.
  void finishBlock();
  /// Ends the block with the test of an `x`.
  void branch(const Exit& exit, ir::BlockId ifEqual, ir::BlockId otherwise);

private:
  /// The longest of the literals that end at one period; the others are its endings.
  struct LongLiteral {
    std::string_view text;
    ir::StringId string;
  };

  void sendTrace();

  ir::ValueId textOf(const Piece& piece);
  ir::ValueId textOfLiteral(std::string_view literal);
  ir::ValueId integerOf(const Piece& piece);
  /// Calls `use` with the piece in each form that it may have, choosing by its tag at run time.
  void forEachForm(const Piece& piece, llvm::function_ref<void(const Piece&)> use);

  void copy(VariableId variable, const Piece& source);
  void setText(VariableId variable, llvm::ArrayRef<Piece> pieces);
  void appendText(VariableId variable, llvm::ArrayRef<Piece> pieces);
  void appendValues(ir::LocalId text, llvm::ArrayRef<ir::ValueId> values);
  void spellInteger(VariableId variable);

  ir::ValueId haveSameLength(const Piece& subject, llvm::ArrayRef<Piece> pieces);
  ir::ValueId areEqual(const Piece& left, const Piece& right);

  const Context& context_;
  ir::Builder& builder_;
  Storage storage_;
  Narration narration_{context_, builder_, storage_};
  llvm::DenseMap<const char*, LongLiteral> longLiterals_;
  bool traces_;
  /// The commands that have begun since the listener was last told.
  std::string untraced_;
};

} // namespace motley::blandfruit
