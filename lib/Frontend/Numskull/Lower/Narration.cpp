#include "Narration.h"

#include "motley/Support/Characters.h"

namespace motley::numskull {
namespace {

ir::Form numberIn(ir::Part part) {
  return {.value = part, .formatter = ir::Runtime::numskull_format_cell};
}

std::string spell(const Left& left) {
  std::string text = nameOf(left.base.value);
  for (const Link& link : left.links)
    text += (link.subtracts ? " - " : "+") + nameOf(link.cell.value);
  return abbreviate(text);
}

} // namespace

void Narration::nameFunctions(ir::Builder& builder) const {
  ir::Narrator narrator(builder);
  if (!narrator.isOn()) return;
  for (LineId id : script_.definitions()) {
    const Line& line = script_.tree[id];
    narrator.legend().bodies.push_back(
        {{line.range.end, script_.tree[line.partner].range.end}, spell(line.left) + "()"});
  }
}

void Narration::tellOfCells(ir::Builder& builder) {
  ir::Narrator narrator(builder);
  if (!narrator.showsScopes()) return;
  ir::Table computed{"Computed cells", ir::Runtime::numskull_format_cell};
  for (const Cell& cell : script_.cells.all()) {
    if (script_.cells.isConstant(cell)) continue;
    narrator.declareGlobal(nameOf(cell.address.value), describe(builder, cell.address));
    computed.omitted.push_back(cell.address.value);
  }
  ir::Legend& legend = narrator.legend();
  legend.globalsTitle = "Cells";
  legend.article = "cell ";
  if (script_.cells.hasChainThatWrites()) legend.table = std::move(computed);
}

void Narration::tellOfStore(ir::Builder& builder, const Left& left, ir::ValueId value) const {
  if (ir::Narrator narrator(builder); narrator.showsScopes() && left.isChain())
    narrator.put(memory_.sumOf(builder, left), value);
}

ir::SubjectId Narration::describe(ir::Builder& builder, const Number& cell) {
  ir::Narrator narrator(builder);
  ir::SubjectId& subject = cells_[script_.cells.positionOf(cell.value)];
  if (subject) return subject;
  ir::GlobalId global = memory_.globalOf(cell);
  ir::Form form =
      global ? numberIn(narrator.partIn(global)) : ir::Form{.constant = nameOf(cell.value)};
  return subject = narrator.add({.name = "cell " + nameOf(cell.value), .forms = {form}});
}

void Narration::use(ir::Builder& builder, LineId id, ir::ValueId value) {
  ir::Narrator narrator(builder);
  if (!narrator.isOn()) return;
  const Left& left = script_.tree[id].left;
  if (!left.isChain()) {
    if (value) narrator.use(describe(builder, left.base));
    return;
  }

  Chain& chain = chains_[id];
  if (!chain.subject) {
    chain.address = builder.addLocal("shown", ir::F64);
    ir::Subject subject{spell(left) + " is cell {}", {numberIn(narrator.partIn(chain.address))}};
    if (value) {
      chain.value = builder.addLocal("shown", ir::F64);
      subject.forms.push_back(numberIn(narrator.partIn(chain.value)));
    }
    chain.subject = narrator.add(std::move(subject));
  }
  builder.store(chain.address, memory_.sumOf(builder, left));
  if (value) builder.store(chain.value, value);
  narrator.use(chain.subject);
  for (const Link& link : left.links) narrator.use(describe(builder, link.cell));
}

ir::ValueId Narration::resolve(ir::Builder& builder, const Left& left) const {
  return left.isChain() && ir::Narrator(builder).showsStores() ? memory_.sumOf(builder, left)
                                                               : ir::ValueId();
}

void Narration::show(ir::Builder& builder, const Left& left, ir::ValueId address,
                     ir::ValueId value) const {
  ir::Narrator narrator(builder);
  if (!narrator.showsStores()) return;
  ir::Subject subject{"cell " + (address ? "{}" : nameOf(left.base.value))};
  if (address) subject.blanks.push_back(numberIn(narrator.operand(address)));
  subject.forms.push_back(numberIn(narrator.operand(value)));
  narrator.show(std::move(subject));
}

} // namespace motley::numskull
