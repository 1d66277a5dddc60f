#include "calculators/heating/listing.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/text.hpp"
#include "designs/heating/like_storeys.hpp"

namespace napor::listing {
namespace {

using Places = std::unordered_map<std::string_view, std::size_t>;

class Reader {
 public:
  Reader(Sheet& sheet, const Stock& stock, heating::Building& building);
  void fromTemplate();
  void fromLists();

 private:
  const Pipe* sized(const Field& size, std::span<const Pipe> pipes, const Pipe* usual, bool needed);
  std::string_view numeral(std::size_t index) { return sheet_.keep(sizeText(static_cast<double>(index + 1))); }
  std::string_view nameRow(Places& places, std::size_t index);
  std::size_t placeOf(const Places& places, const Field& column, std::string_view code);
  void readBranches();
  void readRisers();
  void readRadiator(std::size_t index);
  void refuseIdle();
  void readLateCells();
  void noteOverridden();

  Sheet& sheet_;
  const Stock& stock_;
  heating::Building& building_;
  const Pipe* usualMain_;
  heating::Radiator usual_;
  Places branches_, risers_;
};

Reader::Reader(Sheet& sheet, const Stock& stock, heating::Building& building)
    : sheet_(sheet), stock_(stock), building_(building), usualMain_(sized(mainSize, stock.mains, nullptr, false)) {
  usual_.connectionLength = sheet.number(connectionLength);
  usual_.emitter = &sheet.pick(emitter, heatingFittings);
  usual_.riserPipe = sized(riserSize, stock.risers, nullptr, false);
  usual_.connectionPipe = sized(connectionSize, stock.risers, nullptr, false);
}

/// The pipe of the size given, else the usual one.
const Pipe* Reader::sized(const Field& size, std::span<const Pipe> pipes, const Pipe* usual, bool needed) {
  if (!sheet_.has(size)) {
    if (usual == nullptr && needed && stock_.existing) sheet_.refuse(size, "existing-needs-size");
    return usual;
  }
  const double wanted = sheet_.number(size);
  for (const Pipe& pipe : pipes) {
    if (pipework::nominalSizeOf(pipe) == wanted) return &pipe;
  }
  std::string known;
  for (const Pipe& pipe : pipes) appendWord(known, sizeText(pipework::nominalSizeOf(pipe)));
  sheet_.refuse(size, "no-such-size", {{"allowed", sheet_.keep(known)}});
  return nullptr;
}

void Reader::fromTemplate() {
  for (const Field& field : {storeys, riserCount, radiatorLoad}) {
    if (!sheet_.has(field)) sheet_.refuse(field, "required");
  }
  sized(mainSize, stock_.mains, usualMain_, true);
  sized(riserSize, stock_.risers, usual_.riserPipe, true);
  sized(connectionSize, stock_.risers, usual_.connectionPipe, !building_.onePipe);
  if (sheet_.refused()) return;
  const auto floors = static_cast<std::size_t>(sheet_.number(storeys));
  const auto count = static_cast<std::size_t>(sheet_.number(riserCount));
  const auto wings = static_cast<std::size_t>(sheet_.number(branchCount));
  if (static_cast<double>(floors * count) > mostRadiators)
    sheet_.refuse(riserCount, "too-many-radiators", {{"max", mostRadiators}});
  if (wings > count) sheet_.refuse(branchCount, "exceeds-other", {{"other", riserCount.id}});
  if (sheet_.refused()) return;

  usual_.heatLoad = sheet_.number(radiatorLoad);
  const std::vector<std::size_t> floorOf =
      heating::fillIn(building_, {floors, count, wings, sheet_.number(feedLength), sheet_.number(riserSpacing),
                                  sheet_.number(firstElevation), sheet_.number(storeyHeight), usualMain_, usual_});
  building_.branches.front().id = "0";
  for (std::size_t i = 1; i < building_.branches.size(); ++i) building_.branches[i].id = numeral(i - 1);
  for (std::size_t i = 0; i < count; ++i) building_.risers[i].id = numeral(i);
  for (std::size_t i = 0; i < floorOf.size(); ++i) {
    heating::Radiator& radiator = building_.radiators[i];
    radiator.id = sheet_.keep(std::string(building_.risers[radiator.riser].id) + '/' +
                              sizeText(static_cast<double>(floorOf[i] + 1)));
  }
}

std::string_view Reader::nameRow(Places& places, std::size_t index) {
  const std::string_view name = sheet_.word(id);
  if (!places.emplace(name, index).second) sheet_.refuse(id, "name-repeated", {{"name", name}});
  return name;
}

std::size_t Reader::placeOf(const Places& places, const Field& column, std::string_view code) {
  const auto found = places.find(sheet_.word(column));
  if (found == places.end()) sheet_.refuse(column, code, {{"name", sheet_.word(column)}});
  return found != places.end() ? found->second : 0;
}

void Reader::readBranches() {
  for (std::size_t i = 0; i < sheet_.rows(branches).size(); ++i) {
    sheet_.enterRow(branches, i, false);
    heating::Branch& row = building_.branches.emplace_back();
    if (sheet_.has(from)) row.from = placeOf(branches_, from, "no-earlier-branch");
    row.id = nameRow(branches_, i);
    row.length = sheet_.number(length);
    row.returnLength = sheet_.numberIfGiven(returnLength).value_or(row.length);
    row.zeta = sheet_.numberIfGiven(zeta);
    row.pipe = sized(mainSize, stock_.mains, usualMain_, row.length + row.returnLength + row.zeta.value_or(0) > 0);
    sheet_.leaveRow();
  }
}

void Reader::readRisers() {
  const bool listed = !building_.branches.empty();
  for (std::size_t i = 0; i < sheet_.rows(risers).size(); ++i) {
    sheet_.enterRow(risers, i, false);
    heating::Riser& row = building_.risers.emplace_back();
    row.id = nameRow(risers_, i);
    const std::string_view wing = sheet_.has(branch) ? sheet_.word(branch) : "0";
    // Branches that are only named start at the source.
    if (!listed && branches_.emplace(wing, building_.branches.size()).second) building_.branches.push_back({wing});
    if (!listed) {
      row.branch = branches_[wing];
    } else if (sheet_.has(branch)) {
      row.branch = placeOf(branches_, branch, "no-such-branch");
    } else if (building_.branches.size() > 1) {
      sheet_.refuse(branch, "required");
    }
    row.length = sheet_.number(length);
    row.mainPipe = sized(mainSize, stock_.mains, usualMain_, true);
    row.returnPipe =
        sized(returnSize, stock_.mains, building_.reverseReturn ? usualMain_ : nullptr, building_.reverseReturn);
    row.zeta = sheet_.numberIfGiven(zeta);
    row.kv = sheet_.numberIfGiven(kv);
    row.orificeBore = sheet_.numberIfGiven(throttle::orificeBore);
    if (row.kv && row.orificeBore) sheet_.refuse(throttle::orificeBore, "conflict", {{"other", kv.id}});
    sheet_.leaveRow();
  }
}

void Reader::readRadiator(std::size_t index) {
  heating::Radiator& row = building_.radiators.emplace_back(usual_);
  row.id = sheet_.has(id) ? sheet_.word(id) : numeral(index);
  row.riser = placeOf(risers_, riser, "no-way-back");
  row.heatLoad = sheet_.number(heatLoad);
  row.elevation = sheet_.number(heating::elevation);
  row.length = sheet_.numberIfGiven(length);
  row.connectionLength = sheet_.numberIfGiven(connectionLength).value_or(usual_.connectionLength);
  row.zeta = sheet_.numberIfGiven(zeta);
  // A sum of ζ that is given includes the radiator's own.
  if (!row.zeta && sheet_.has(emitter)) row.emitter = &sheet_.pick(emitter, heatingFittings);
  row.riserPipe = sized(riserSize, stock_.risers, usual_.riserPipe, true);
  if (!building_.onePipe)
    row.returnPipe = sized(returnSize, stock_.risers, stock_.existing ? row.riserPipe : nullptr, false);
  row.connectionPipe = sized(connectionSize, stock_.risers, usual_.connectionPipe, !building_.onePipe);
  if (building_.bypassLength > 0) row.bypassPipe = sized(bypassSize, stock_.risers, nullptr, false);
  row.kv = sheet_.numberIfGiven(kv);
  row.orificeBore = sheet_.numberIfGiven(orificeBore);
  if (!sheet_.has(throttle::presetting)) return;
  if (row.kv) sheet_.refuse(throttle::presetting, "conflict", {{"other", kv.id}});
  const std::string typed = foldText(sheet_.word(throttle::presetting));
  std::string known;
  for (const throttle::Presetting& mark : stock_.scale) {
    if (foldText(mark.mark) == typed) row.kv = mark.kv;
    appendWord(known, mark.mark);
  }
  if (!row.kv && known.empty()) sheet_.refuse(throttle::presetting, "no-scale");
  if (!row.kv && !known.empty())
    sheet_.refuse(throttle::presetting, "unknown-choice", {{"allowed", sheet_.keep(known)}});
}

/// A riser or a branch that feeds no radiator is most likely a misspelt name.
void Reader::refuseIdle() {
  std::vector<char> riserServes(building_.risers.size());
  std::vector<char> branchServes(building_.branches.size());
  for (const heating::Radiator& row : building_.radiators) riserServes[row.riser] = 1;
  for (const heating::Riser& row : building_.risers) branchServes[row.branch] = 1;
  for (const heating::Branch& row : building_.branches) {
    if (row.from != heating::none) branchServes[row.from] = 1;
  }
  for (const auto& [list, serves] : {std::pair(&risers, &riserServes), std::pair(&branches, &branchServes)}) {
    for (std::size_t i = 0; i < serves->size(); ++i) {
      if ((*serves)[i] == 0)
        sheet_.refuse(*list, "feeds-nothing", {{"row", static_cast<double>(i + 1)}, {"column", id.id}});
    }
  }
}

/// The cells that count only for some rows, which are known once every list is read.
void Reader::readLateCells() {
  const std::span<const Row> branchRows = sheet_.rows(branches);
  if (building_.reverseReturn && !branchRows.empty()) {
    for (const heating::Riser& row : building_.risers)
      building_.branches[row.branch].loopLength = branchRows[row.branch].numberIfGiven(loopLength);
  }
  if (!building_.onePipe) return;
  // A one-pipe riser has one return, which leaves its last radiator.
  std::vector<std::size_t> lastOn(building_.risers.size());
  for (std::size_t i = 0; i < building_.radiators.size(); ++i) lastOn[building_.radiators[i].riser] = i;
  for (const std::size_t i : lastOn) {
    sheet_.enterRow(radiators, i, false);
    building_.radiators[i].returnPipe = sized(returnSize, stock_.risers, nullptr, false);
    sheet_.leaveRow();
  }
}

/// Names each of the building's usual figures that every row replaces with its own.
void Reader::noteOverridden() {
  const auto inEvery = [&](const Field& list, const Field& column) {
    const std::span<const Row> rows = sheet_.rows(list);
    return std::all_of(rows.begin(), rows.end(), [&](const Row& row) { return row.has(column); });
  };
  for (const Field* size : {&riserSize, &connectionSize}) {
    if (inEvery(radiators, *size)) sheet_.unused(*size);
  }
  const bool returnsSized = !building_.reverseReturn || inEvery(risers, returnSize);
  if (inEvery(branches, mainSize) && inEvery(risers, mainSize) && returnsSized) sheet_.unused(mainSize);
  // A result's inputs hold the defaults of these two, and may be given back.
  if (inEvery(radiators, connectionLength) && usual_.connectionLength != usualConnection.fallback.number)
    sheet_.unused(connectionLength);
  if ((inEvery(radiators, emitter) || inEvery(radiators, zeta)) && usual_.emitter->id != usualEmitter.fallback.word)
    sheet_.unused(emitter);
}

void Reader::fromLists() {
  for (const Field& field : {radiators, risers}) {
    if (!sheet_.has(field)) sheet_.refuse(field, "required");
  }
  if (sheet_.refused()) return;
  readBranches();
  readRisers();
  for (std::size_t i = 0; i < sheet_.rows(radiators).size() && !sheet_.refused(); ++i) {
    sheet_.enterRow(radiators, i, false);
    readRadiator(i);
    sheet_.leaveRow();
  }
  if (!sheet_.refused()) refuseIdle();
  if (sheet_.refused()) return;
  readLateCells();
  noteOverridden();
}

}  // namespace

bool read(Sheet& sheet, const Stock& stock, heating::Building& building) {
  building.onePipe = sheet.word(system) == "one-pipe";
  building.reverseReturn = sheet.word(layout) == "reverse-return";
  building.supplyElevation = sheet.number(supplyElevation);
  building.returnElevation = sheet.number(returnElevation);
  if (building.onePipe) building.bypassLength = sheet.number(bypassLength);
  Reader reader(sheet, stock, building);
  if (sheet.refused()) return false;
  sheet.wordOr(scheme, sheet.has(radiators) ? "lists" : "template") == "lists" ? reader.fromLists()
                                                                               : reader.fromTemplate();
  return !sheet.refused();
}

}  // namespace napor::listing
