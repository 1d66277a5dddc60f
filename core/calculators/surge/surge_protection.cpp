#include "calculators/surge/applied.hpp"
#include "calculators/surge/group.hpp"
#include "calculators/surge/simulated_line.hpp"

namespace napor {
namespace {

using namespace simulation;
using adviser::Kind, adviser::Option;
using common::onlyIf;

constexpr Term optionKind = Term{"option"}.as(Type::Choice);
constexpr Term reason = Term{"whyNot"}.as(Type::Choice);
constexpr Term valveCount{"airValveCount", Quantity::Count};
constexpr Term partIndex = Term{"part", Quantity::Count}.onlyFor(Audience::Programs);
constexpr Term passingCount{"passingOptions", Quantity::Count};

constexpr auto optionColumns = terms(
    optionKind, common::passed, reason.maybe(), surge::maxPressure.maybe(), surge::minPressure.maybe(),
    eventTime.maybe(), valve::kind.maybe(), firstStageShare.maybe(), firstStageClosure.maybe(), airVolume.maybe(),
    vesselSize.maybe(), precharge.maybe(), tankDiameter.maybe(), maxTankLevel.up().maybe(), setPressure.maybe(),
    connectionBore.maybe(), valveCount.maybe(), inletBore.maybe(), outletBore.maybe(), surge::allowedVacuum.maybe(),
    pumpInertia.maybe(), section::pipe.maybe(), rating::pressureClass.maybe(), partIndex.maybe());
constexpr TableSpec optionTable{Term{"options"}, optionColumns};
constexpr auto tables = join(std::array{optionTable}, lineTables);
constexpr auto outputs = join(terms(passingCount.maybe()), lineOutputs);

constexpr auto example = std::to_array<Entry>(
    {{"startElevation", 100}, {"event", "pump-trip"}, {"flow", 0.03}, {"reservoirHead", 160}, {"eventTime", 2.5}});
constexpr auto exampleSections =
    join(sectionRow(600, 104, "pe-100 225x13.4"), sectionRow(800, 143), sectionRow(600, 148));
constexpr auto exampleLists = std::to_array<Calculator::ExampleList>({{"sections", exampleSections}});

/// Of the sections that the option has made stronger, the strongest.
const Section* strongestOf(const Input& before, const Option& option) {
  const Section* strongest = nullptr;
  for (std::size_t i = 0; option.kind == Kind::Wall && i < option.line.sections.size(); ++i) {
    const Section& each = option.line.sections[i];
    if (each.limits.byClass == before.sections[i].limits.byClass) continue;
    if (strongest == nullptr || each.limits.rating.nominal > strongest->limits.rating.nominal) strongest = &each;
  }
  return strongest;
}

/// The cells that say how much of the protection was tried.
Record sizesOf(Sheet& sheet, const Input& before, const Option& option, double airCoefficient) {
  using Device = transient::Protection::Kind;
  const transient::Pipeline& line = option.line.line;
  const bool timed = option.kind == Kind::Slower || option.kind == Kind::TwoStages;
  const bool staged = option.kind == Kind::TwoStages;
  const bool fitted = !timed && option.kind != Kind::AirValves && option.kind < Kind::Flywheel;
  const auto is = [&](Device kind) { return fitted && line.protection.kind == kind; };
  const bool passes = !option.reason;
  Report unseen;
  const Vessel vessel = is(Device::AirVessel) && passes ? sizeVessel(installedOn(*option.run, 0), unseen) : Vessel{};
  const std::size_t added = line.airValves.size() - before.line.airValves.size();
  const transient::AirValve valve = added > 0 ? line.airValves.back() : transient::AirValve{};
  const Section* wall = strongestOf(before, option);
  Scalar rim;
  if (is(Device::SurgeTank))
    rim = tankLevelOf(installedOn(*option.run, 0), option.run->outcome.protections.back().mostTaken);
  return recordOf({{eventTime, onlyIf(timed || line.eventTime < before.line.eventTime, line.eventTime)},
                   {valve::kind, onlyIf(timed && line.valve && !before.line.valve, "gate")},
                   {firstStageShare, staged ? Scalar(line.valve->stroke[1].x) : Scalar()},
                   {firstStageClosure, staged ? Scalar(line.valve->stroke[1].y) : Scalar()},
                   {airVolume, onlyIf(is(Device::AirVessel), line.protection.airVolume)},
                   {vesselSize, common::unlessZero(vessel.size)},
                   {precharge, common::ifKnown(vessel.precharge)},
                   {tankDiameter, onlyIf(is(Device::SurgeTank), adviser::tankDiameterOf(option))},
                   {maxTankLevel, rim},
                   {setPressure, onlyIf(is(Device::ReliefValve), line.liquid.weight() * line.protection.setHead)},
                   {connectionBore, onlyIf(fitted, line.protection.bore)},
                   {valveCount, onlyIf(added > 0, static_cast<double>(added))},
                   {inletBore, onlyIf(added > 0, adviser::openingOf(valve.inletArea, airCoefficient))},
                   {outletBore, onlyIf(added > 0, adviser::openingOf(valve.outletArea, airCoefficient))},
                   {surge::allowedVacuum, onlyIf(option.line.vacuum > before.vacuum, option.line.vacuum)},
                   {pumpInertia, option.kind == Kind::Flywheel ? Scalar(adviser::inertiaOf(option)) : Scalar()},
                   {section::pipe,
                    wall != nullptr && wall->pipe.pressureClass > 0 ? Scalar(sheet.keep(wall->pipe.name)) : Scalar()},
                   {rating::pressureClass, wall != nullptr ? Scalar(wall->limits.rating.nominal) : Scalar()}});
}

void solve(Sheet& sheet) {
  constexpr double firstShare = 0.05;
  std::optional<Input> in = solveLine(sheet, [&](double share) { return sheet.progress(firstShare * share); });
  if (!in) return;
  if (!sheet.fails(surge::surgeCheck) && !sheet.fails(surge::vacuumCheck) && !sheet.fails(rating::pressureCheck))
    return sheet.advise("nothing-to-protect");
  if (sheet.fails(pump::reachCheck)) return sheet.advise("duty-comes-first");
  const double airCoefficient = sheet.number(dischargeCoefficient);
  if (in->line.event == transient::Event::PumpTrip) in->line.suctionHead = readSuction(sheet, in->line);
  const std::vector<Option> options = adviser::advise(
      *in, airCoefficient, [&](double share) { return sheet.progress(firstShare + (1 - firstShare) * share); });
  if (sheet.refused()) return;

  double passing = 0;
  for (const Option& option : options) {
    const Extent left = option.run ? extentOf(*option.run) : Extent{};
    Record row = recordOf(
        {{optionKind, adviser::kindIds[static_cast<std::size_t>(option.kind)]},
         {common::passed, !option.reason},
         {reason, option.reason ? Scalar(adviser::reasonIds[static_cast<std::size_t>(*option.reason)]) : Scalar()},
         {surge::maxPressure, onlyIf(option.run.has_value(), left.peak.highest)},
         {surge::minPressure, onlyIf(option.run.has_value(), left.trough.lowest)}});
    for (const Entry& size : option.run ? sizesOf(sheet, *in, option, airCoefficient) : Record()) row.push_back(size);
    if (!option.reason) {
      row.push_back({partIndex.id, passing++});
      sheet.addPart(adviser::appliedTo(sheet, *in, option, airCoefficient));
    }
    sheet.addRecord(optionTable, std::move(row));
  }
  sheet.set(passingCount, passing);
  sheet.assume("options-are-ours");
}

}  // namespace

constexpr Calculator surgeProtectionCalculator{.id = "surge-protection",
                                               .fields = lineFields,
                                               .outputs = outputs,
                                               .checks = lineChecks,
                                               .tables = tables,
                                               .series = recorded::series,
                                               .example = example,
                                               .exampleLists = exampleLists,
                                               .solve = solve};

}  // namespace napor
