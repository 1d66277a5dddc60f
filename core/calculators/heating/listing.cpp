#include "calculators/heating/listing.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "base/text.hpp"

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
    if (heating::nominalSizeOf(pipe) == wanted) return &pipe;
  }
  std::string known;
  for (const Pipe& pipe : pipes) appendWord(known, sizeText(heating::nominalSizeOf(pipe)));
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

  const double feed = sheet_.number(feedLength);
  const double spacing = sheet_.number(riserSpacing);
  const double lowest = sheet_.number(firstElevation);
  const double height = sheet_.number(storeyHeight);
  const bool downwards = building_.supplyElevation > lowest + height * static_cast<double>(floors - 1) / 2;
  usual_.heatLoad = sheet_.number(radiatorLoad);
  building_.branches.push_back({"0", heating::none, feed + std::abs(building_.supplyElevation),
                                feed + std::abs(building_.returnElevation), std::nullopt, usualMain_});
  for (std::size_t i = 0; wings > 1 && i < wings; ++i)
    building_.branches.push_back({numeral(i), 0, 0, 0, std::nullopt, usualMain_});
  for (std::size_t i = 0; i < count; ++i) {
    const std::string_view name = numeral(i);
    building_.risers.push_back({name, wings > 1 ? 1 + i * wings / count : 0, spacing, usualMain_, usualMain_});
    for (std::size_t k = 0; k < floors; ++k) {
      const std::size_t floor = downwards ? floors - 1 - k : k;
      heating::Radiator& radiator = building_.radiators.emplace_back(usual_);
      radiator.id = sheet_.keep(std::string(name) + '/' + sizeText(static_cast<double>(floor + 1)));
      radiator.riser = i;
      radiator.elevation = lowest + height * static_cast<double>(floor);
      radiator.returnPipe = usual_.riserPipe;
    }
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
    row.loopLength = sheet_.numberIfGiven(loopLength);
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
    row.orificeBore = sheet_.numberIfGiven(presets::orificeBore);
    if (row.kv && row.orificeBore) sheet_.refuse(presets::orificeBore, "conflict", {{"other", kv.id}});
    sheet_.leaveRow();
  }
}

void Reader::readRadiator(std::size_t index) {
  heating::Radiator& row = building_.radiators.emplace_back(usual_);
  row.id = sheet_.has(id) ? sheet_.word(id) : numeral(index);
  row.riser = placeOf(risers_, riser, "no-way-back");
  row.heatLoad = sheet_.number(heatLoad);
  row.elevation = sheet_.number(elevation);
  row.length = sheet_.numberIfGiven(length);
  row.connectionLength = sheet_.numberIfGiven(connectionLength).value_or(usual_.connectionLength);
  if (sheet_.has(emitter)) row.emitter = &sheet_.pick(emitter, heatingFittings);
  row.riserPipe = sized(riserSize, stock_.risers, usual_.riserPipe, true);
  row.returnPipe = sized(returnSize, stock_.risers, stock_.existing ? row.riserPipe : nullptr, false);
  row.connectionPipe = sized(connectionSize, stock_.risers, usual_.connectionPipe, !building_.onePipe);
  row.bypassPipe = sized(bypassSize, stock_.risers, nullptr, false);
  row.zeta = sheet_.numberIfGiven(zeta);
  row.kv = sheet_.numberIfGiven(kv);
  row.orificeBore = sheet_.numberIfGiven(orificeBore);
  if (!sheet_.has(presets::presetting)) return;
  if (row.kv) sheet_.refuse(presets::presetting, "conflict", {{"other", kv.id}});
  const std::string typed = foldText(sheet_.word(presets::presetting));
  std::string known;
  for (const heating::Presetting& mark : stock_.scale) {
    if (foldText(mark.mark) == typed) row.kv = mark.kv;
    appendWord(known, mark.mark);
  }
  if (!row.kv && known.empty()) sheet_.refuse(presets::presetting, "no-scale");
  if (!row.kv && !known.empty())
    sheet_.refuse(presets::presetting, "unknown-choice", {{"allowed", sheet_.keep(known)}});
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
