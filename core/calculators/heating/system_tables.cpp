#include "calculators/heating/system_tables.hpp"

#include <algorithm>

namespace napor::heating {
namespace {

using common::ifKnown, common::onlyIf;

Scalar markOf(const Setting& setting) {
  return setting.presetting != nullptr ? Scalar(setting.presetting->mark) : Scalar();
}

Scalar sizeOf(const System& system, std::size_t section) {
  return section != none ? Scalar(pipework::nominalSizeOf(*system.scheme.sections[section].pipe)) : Scalar();
}

/// Each pipe's name is kept once, however many sections have it.
class PipeTotals {
 public:
  struct Total {
    std::string_view id;
    double bore = 0;
    double length = 0;
  };

  PipeTotals(Sheet& sheet, const Scheme& scheme) {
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

void listSection(Sheet& sheet, const TableSpec& table, const System& system, const Section& part,
                 const PipeTotals& pipes) {
  if (!part.laid() && part.drop() == 0) return;
  const bool piped = part.pipe != nullptr;
  sheet.addRow(table, {{listing::id, system.nameOf(part)},
                       {sectionKind, kindOf(part)},
                       {coolant::heatLoad, part.heatLoad},
                       {coolant::massFlow, part.massFlow},
                       {common::length, part.length},
                       {section::pipe, pipes.nameOf(part.pipe)},
                       {common::velocity, onlyIf(piped, part.flow.velocity)},
                       {pipework::dropPerMetre, onlyIf(piped, part.flow.dropPerMetre)},
                       {pipework::frictionDrop, part.frictionDrop()},
                       {line::localLossSum, part.zeta},
                       {pipework::localDrop, part.localDrop()},
                       {pipework::valveDrop, part.valveDrop()},
                       {coolant::pressureDrop, part.drop()}});
}

/// A line for the fitter, unless the device in this section has nothing to throttle.
void listSetting(Sheet& sheet, const System& system, std::string_view id, std::string_view kind, const Setting& setting,
                 std::size_t section, std::optional<double> deviation) {
  if (system.existing || system.scheme.sections[section].throttleDrop == 0) return;
  const Scalar exactKv = onlyIf(!setting.orificeBore, ifKnown(setting.kv));
  sheet.addRow(settingsTable, {{listing::id, id},
                               {device, kind},
                               {throttle::presetting, markOf(setting)},
                               {throttle::kv, setting.presetting != nullptr ? setting.presetting->kv : exactKv},
                               {throttle::orificeBore, ifKnown(setting.orificeBore)},
                               {coolant::massFlow, system.designFlows[section]},
                               {settledFlow, ifKnown(system.settledIn(section))},
                               {flowDeviation, ifKnown(deviation)}});
}

void listRadiator(Sheet& sheet, const System& system, std::size_t i) {
  const bool onePipe = system.building.onePipe;
  const Radiator& radiator = system.building.radiators[i];
  const RadiatorPlace& place = system.scheme.radiators[i];
  const Setting& setting = system.settings.radiators[i];
  const std::size_t outlet = system.scheme.risers[radiator.riser].outlet;
  const bool last = onePipe && system.scheme.sections[outlet].owner == i;
  sheet.addRow(radiatorsTable,
               {{listing::id, radiator.id},
                {listing::riser, system.building.risers[radiator.riser].id},
                {coolant::heatLoad, radiator.heatLoad},
                {elevation, radiator.elevation},
                {listing::riserSize, sizeOf(system, place.feed)},
                {listing::returnSize, sizeOf(system, last ? outlet : place.drain)},
                {listing::connectionSize, sizeOf(system, place.section)},
                {listing::bypassSize, sizeOf(system, system.building.bypassLength > 0 ? place.section + 1 : none)},
                {inletTemperature, place.inletTemperature},
                {outletTemperature, system.outletTemperatureOf(i)},
                {radiatorShare, onlyIf(onePipe, system.shareThrough(i))},
                {naturalPressure, onlyIf(!onePipe, system.scheme.rings[place.ring].naturalPressure)},
                {throttle::kv, ifKnown(setting.kv)},
                {throttle::presetting, markOf(setting)},
                {throttle::orificeBore, ifKnown(setting.orificeBore)},
                {imbalance, onlyIf(!onePipe && !system.existing, system.rings[place.ring].imbalance)},
                {coolant::massFlow, system.designFlows[place.section]},
                {settledFlow, ifKnown(system.settledIn(place.section))},
                {flowDeviation, ifKnown(system.deviationOf(i))},
                {inMainRing, place.ring == system.mainRing}});
  if (onePipe) return;
  const std::string_view unmarked = setting.orificeBore ? "radiator-orifice" : "radiator-valve";
  listSetting(sheet, system, radiator.id, setting.presetting != nullptr ? "thermostat" : unmarked, setting,
              place.section, system.deviationOf(i));
}

void listRiser(Sheet& sheet, const System& system, std::size_t i) {
  const bool onePipe = system.building.onePipe;
  const Riser& riser = system.building.risers[i];
  const RiserPlace& place = system.scheme.risers[i];
  const Setting& setting = system.settings.risers[i];
  // Every riser has a ring, and in a one-pipe system they go in step.
  sheet.addRow(risersTable, {{listing::id, riser.id},
                             {listing::branch, system.building.branches[riser.branch].id},
                             {common::length, riser.length},
                             {coolant::heatLoad, system.scheme.sections[place.outlet].heatLoad},
                             {listing::mainSize, sizeOf(system, place.main)},
                             {listing::returnSize, sizeOf(system, place.returnMain)},
                             {naturalPressure, onlyIf(onePipe, system.scheme.rings[i].naturalPressure)},
                             {throttle::kv, ifKnown(setting.kv)},
                             {throttle::orificeBore, ifKnown(setting.orificeBore)},
                             {imbalance, onlyIf(onePipe && !system.existing, system.rings[i].imbalance)},
                             {coolant::massFlow, system.designFlows[place.outlet]},
                             {settledFlow, ifKnown(system.settledIn(place.outlet))},
                             {inMainRing, system.scheme.rings[system.mainRing].riser == i}});
  listSetting(sheet, system, riser.id, setting.orificeBore ? "orifice" : "balancing-valve", setting, place.outlet,
              system.deviationIn(place.outlet));
}

void listBranch(Sheet& sheet, const System& system, std::size_t i) {
  const Branch& branch = system.building.branches[i];
  const std::size_t feed = system.scheme.feeds[i];
  sheet.addRow(branchesTable,
               {{listing::id, branch.id},
                {listing::from, branch.from != none ? Scalar(system.building.branches[branch.from].id) : Scalar()},
                {common::length, branch.length},
                {listing::returnLength, branch.returnLength},
                {coolant::heatLoad, system.scheme.sections[feed].heatLoad},
                {listing::mainSize, sizeOf(system, feed)},
                {coolant::massFlow, system.designFlows[feed]}});
}

}  // namespace

void fillTables(Sheet& sheet, const System& system) {
  const Scheme& scheme = system.scheme;
  const PipeTotals pipes(sheet, scheme);
  for (std::size_t i = 0; i < scheme.risers.size(); ++i) listRiser(sheet, system, i);
  for (std::size_t i = 0; i < scheme.radiators.size(); ++i) listRadiator(sheet, system, i);
  for (const std::size_t i : scheme.pathOf(scheme.rings[system.mainRing]))
    listSection(sheet, mainRingTable, system, scheme.sections[i], pipes);
  sheet.curve(ringDistance, ringPressure, system.pressureDiagram());
  for (const Section& part : scheme.sections) listSection(sheet, sectionsTable, system, part, pipes);
  for (std::size_t i = 0; i < scheme.feeds.size(); ++i) listBranch(sheet, system, i);
  for (const PipeTotals::Total& total : pipes.all()) {
    if (total.length > 0) sheet.addRow(pipesTable, {{section::pipe, total.id}, {common::length, total.length}});
  }
}

}  // namespace napor::heating
