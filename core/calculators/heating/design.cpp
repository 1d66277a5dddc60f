#include "calculators/heating/design.hpp"

#include <algorithm>
#include <cmath>

namespace napor::design {
namespace {

using heating::Section;
using Kind = Section::Kind;

Scalar cell(std::optional<double> value) { return value ? Scalar(*value) : Scalar(); }
Scalar cellIf(bool shown, double value) { return shown ? Scalar(value) : Scalar(); }
Scalar markOf(const heating::Setting& setting) {
  return setting.presetting != nullptr ? Scalar(setting.presetting->mark) : Scalar();
}

Scalar sizeOf(const Solved& solved, std::size_t section) {
  return section != heating::none ? Scalar(heating::nominalSizeOf(*solved.scheme.sections[section].pipe)) : Scalar();
}

Scalar settledIn(const Solved& solved, std::size_t section) {
  return solved.settledFlows.empty() ? Scalar() : Scalar(solved.settledFlows[section]);
}

/// Each pipe's name is kept once, however many sections have it.
class PipeTotals {
 public:
  struct Total {
    std::string_view id;
    double bore = 0;
    double length = 0;
  };

  PipeTotals(Sheet& sheet, const heating::Scheme& scheme) {
    for (const Section& section : scheme.sections) {
      if (section.pipe == nullptr) continue;
      Total* total = findById(totals_, section.pipe->name);
      if (total == nullptr) {
        const auto wider = [&](const Total& other) { return other.bore > section.pipe->bore; };
        total = &*totals_.insert(std::find_if(totals_.begin(), totals_.end(), wider),
                                 {sheet.keep(section.pipe->name), section.pipe->bore});
      }
      total->length += section.length;
    }
  }

  [[nodiscard]] Scalar nameOf(const Pipe* pipe) const {
    return pipe != nullptr ? Scalar(findById(totals_, pipe->name)->id) : Scalar();
  }
  [[nodiscard]] std::span<const Total> all() const { return totals_; }

 private:
  std::vector<Total> totals_;
};

void listSection(Sheet& sheet, const TableSpec& table, const Solved& solved, const Section& section,
                 const PipeTotals& pipes) {
  if (!section.laid() && section.drop() == 0) return;
  const bool pipe = section.pipe != nullptr;
  sheet.row(table, {solved.nameOf(section), kindOf(section), section.heatLoad, section.massFlow, section.length,
                    pipes.nameOf(section.pipe), cellIf(pipe, section.flow.velocity),
                    cellIf(pipe, section.flow.dropPerMetre), section.frictionDrop(), section.zeta, section.localDrop(),
                    section.fixedDrop + section.throttleDrop, section.drop()});
}

/// The pressure above the pump's inlet, with the natural pressure added where the water cools.
void drawMainRing(Sheet& sheet, const Solved& solved, const PipeTotals& pipes) {
  const heating::Ring& ring = solved.scheme.rings[solved.mainRing];
  std::vector<Point> diagram{{0, solved.systemDrop + ring.naturalPressure}};
  for (const std::size_t i : solved.scheme.pathOf(ring)) {
    const Section& section = solved.scheme.sections[i];
    listSection(sheet, mainRingTable, solved, section, pipes);
    const Point end{diagram.back().x + section.length, diagram.back().y - section.frictionDrop() - section.localDrop()};
    diagram.push_back(end);
    if (const double valves = section.fixedDrop + section.throttleDrop; valves != 0)
      diagram.push_back({end.x, end.y - valves});
  }
  // A balanced ring comes back to nothing but rounding.
  if (std::abs(diagram.back().y) < 1e-3) diagram.back().y = 0;
  sheet.curve(ringDistance, ringPressure, diagram);
}

void listRadiators(Sheet& sheet, const Solved& solved) {
  const bool onePipe = solved.building.onePipe;
  for (std::size_t i = 0; i < solved.building.radiators.size(); ++i) {
    const heating::Radiator& radiator = solved.building.radiators[i];
    const heating::RadiatorPlace& place = solved.scheme.radiators[i];
    const heating::Setting& setting = solved.settings.radiators[i];
    const double flow = solved.designFlows[place.section];
    const std::size_t outlet = solved.scheme.risers[radiator.riser].outlet;
    const bool last = onePipe && solved.scheme.sections[outlet].owner == i;
    sheet.row(radiatorsTable, {radiator.id,
                               solved.building.risers[radiator.riser].id,
                               radiator.heatLoad,
                               radiator.elevation,
                               sizeOf(solved, place.feed),
                               sizeOf(solved, last ? outlet : place.drain),
                               sizeOf(solved, place.section),
                               sizeOf(solved, solved.building.bypassLength > 0 ? place.section + 1 : heating::none),
                               place.inletTemperature,
                               solved.outletTemperatureOf(i),
                               cellIf(onePipe, flow / solved.designFlows[place.feed]),
                               cellIf(!onePipe, solved.scheme.rings[place.ring].naturalPressure),
                               cell(setting.kv),
                               markOf(setting),
                               cell(setting.orificeBore),
                               cellIf(!onePipe && !solved.existing, solved.rings[place.ring].imbalance),
                               flow,
                               settledIn(solved, place.section),
                               cell(solved.deviationOf(i)),
                               place.ring == solved.mainRing});
    if (solved.existing || onePipe || solved.scheme.sections[place.section].throttleDrop == 0) continue;
    const bool preset = setting.presetting != nullptr;
    const bool plate = setting.orificeBore.has_value();
    const Scalar kv = preset ? setting.presetting->kv : cell(plate ? std::nullopt : setting.kv);
    sheet.row(settingsTable, {radiator.id,
                              preset  ? "thermostat"
                              : plate ? "radiator-orifice"
                                      : "radiator-valve",
                              markOf(setting), kv, cell(setting.orificeBore), flow, settledIn(solved, place.section),
                              cell(solved.deviationOf(i))});
  }
}

void listRisers(Sheet& sheet, const Solved& solved) {
  const bool onePipe = solved.building.onePipe;
  for (std::size_t i = 0; i < solved.building.risers.size(); ++i) {
    const heating::Riser& riser = solved.building.risers[i];
    const heating::RiserPlace& place = solved.scheme.risers[i];
    const heating::Setting& setting = solved.settings.risers[i];
    const double flow = solved.designFlows[place.outlet];
    const Scalar settled = settledIn(solved, place.outlet);
    // Every riser has a ring, and in a one-pipe system they go in step.
    sheet.row(risersTable, {riser.id, solved.building.branches[riser.branch].id, riser.length,
                            solved.scheme.sections[place.outlet].heatLoad, sizeOf(solved, place.main),
                            sizeOf(solved, place.returnMain), cellIf(onePipe, solved.scheme.rings[i].naturalPressure),
                            cell(setting.kv), cell(setting.orificeBore),
                            cellIf(onePipe && !solved.existing, solved.rings[i].imbalance), flow, settled,
                            solved.scheme.rings[solved.mainRing].riser == i});
    if (solved.existing || solved.scheme.sections[place.outlet].throttleDrop == 0) continue;
    const bool plate = setting.orificeBore.has_value();
    sheet.row(settingsTable, {riser.id,
                              plate ? "orifice" : "balancing-valve",
                              {},
                              plate ? Scalar() : cell(setting.kv),
                              cell(setting.orificeBore),
                              flow,
                              settled,
                              cellIf(settled.present(), settled.number / flow - 1)});
  }
}

}  // namespace

std::optional<double> Solved::deviationOf(std::size_t radiator) const {
  if (settledFlows.empty()) return std::nullopt;
  const std::size_t section = scheme.radiators[radiator].section;
  const double deviation = settledFlows[section] / designFlows[section] - 1;
  // The solver's own accuracy is no deviation.
  return std::abs(deviation) < 1e-5 ? 0 : deviation;
}

double Solved::outletTemperatureOf(std::size_t radiator) const {
  const heating::RadiatorPlace& place = scheme.radiators[radiator];
  return place.inletTemperature -
         building.radiators[radiator].heatLoad / (scheme.mean.heatCapacity * designFlows[place.section]);
}

std::string_view Solved::nameOf(const Section& section) const {
  if (section.kind == Kind::Source) return "—";
  if (section.kind == Kind::Feed) return building.branches[section.owner].id;
  return section.kind == Kind::Main ? building.risers[section.owner].id : building.radiators[section.owner].id;
}

std::string_view Solved::nameOf(const heating::Ring& ring) const {
  return building.onePipe ? building.risers[ring.riser].id : nameOf(scheme.sections[ring.supplyEnd]);
}

std::string_view kindOf(const Section& section) {
  static constexpr auto supplying =
      std::to_array<std::string_view>({"source", "feed", "main", "riser", "radiator", "bypass"});
  static constexpr auto returning = std::to_array<std::string_view>({"", "return-feed", "return-main", "return-riser"});
  const auto index = static_cast<std::size_t>(section.kind);
  return section.returns ? returning[index] : supplying[index];
}

void list(Sheet& sheet, const Solved& solved) {
  const PipeTotals pipes(sheet, solved.scheme);
  listRisers(sheet, solved);
  listRadiators(sheet, solved);
  drawMainRing(sheet, solved, pipes);
  for (const Section& section : solved.scheme.sections) listSection(sheet, sectionsTable, solved, section, pipes);
  for (std::size_t i = 0; i < solved.building.branches.size(); ++i) {
    const heating::Branch& branch = solved.building.branches[i];
    const std::size_t feed = solved.scheme.feeds[i];
    sheet.row(branchesTable,
              {branch.id, branch.from != heating::none ? Scalar(solved.building.branches[branch.from].id) : Scalar(),
               branch.length, branch.returnLength, solved.scheme.sections[feed].heatLoad, sizeOf(solved, feed),
               solved.designFlows[feed]});
  }
  for (const PipeTotals::Total& total : pipes.all()) {
    if (total.length > 0) sheet.row(pipesTable, {total.id, total.length});
  }
}

}  // namespace napor::design
