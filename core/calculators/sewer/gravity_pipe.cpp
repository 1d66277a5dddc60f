#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/search.hpp"
#include "calculators/sewer/group.hpp"
#include "methods/conduit/fields.hpp"

namespace napor {
namespace {

using conduit::fill, conduit::flow, conduit::slope, conduit::Running;

constexpr auto fields = join(section::anyPipeFields, std::array{flow, slope, fill, conduit::drainage}, conduit::fields);

constexpr Term waterDepth{"waterDepth", Quantity::Size, "h"};
constexpr Term wallShear{"wallShear", Quantity::Shear, "tau"};
constexpr Term froude{"froude", Quantity::Number, "Fr"};
constexpr Term criticalDepth{"criticalDepth", Quantity::Size, "h_critical"};
constexpr Term fullFlow{"fullFlow", Quantity::Flow, "Q_full"};
constexpr Term capacity{"capacity", Quantity::Flow, "Q_max"};

constexpr auto outputs =
    terms(flow, fill, slope, common::velocity, waterDepth, fullFlow, capacity, conduit::minSlope.maybe(),
          conduit::maxSlope.maybe(), wallShear, froude, criticalDepth, conduit::flowArea, conduit::hydraulicRadius,
          conduit::jointFactor, section::bore, conduit::nominal, conduit::frictionLaw);

/// A law under which the pipe cannot carry the flow has no fill and no velocity.
constexpr auto lawColumns =
    terms(conduit::frictionLaw, flow, fill.maybe(), slope, common::velocity.maybe(), common::chosen);
constexpr auto bookColumns = terms(slope, fill, flow, common::velocity);
constexpr std::array tables{TableSpec{Term{"laws"}, lawColumns},
                            TableSpec{Term{"flowTable"}.onlyFor(Audience::Screen), bookColumns}};
constexpr auto series = terms(fill, flow, common::velocity);

constexpr auto example =
    std::to_array<Entry>({{"pipe", "pvc-s 200x5.9"}, {"flow", 0.015}, {"slope", 0.008}, {"joints", "socket"}});

/// Two of the three, and 0 for the one that is sought.
struct Known {
  double flow = 0;
  double slope = 0;
  double fill = 0;
};

std::optional<Known> readKnown(Sheet& sheet) {
  if (sheet.has(flow) && sheet.has(slope) && sheet.has(fill)) return sheet.refuse(fill, "two-of-three");
  if (!sheet.has(flow) && !(sheet.has(slope) && sheet.has(fill))) return sheet.refuse(flow, "two-of-three");
  if (!sheet.has(slope) && !sheet.has(fill)) return sheet.refuse(slope, "two-of-three");
  const std::optional<double> laid = sheet.has(slope) ? conduit::readSlope(sheet) : 0;
  if (!laid) return std::nullopt;
  return Known{sheet.number(flow), *laid, sheet.number(fill)};
}

Running complete(const Conduit& pipe, Known known) {
  if (known.fill == 0) return conduit::runningAt(pipe, known.flow, known.slope);
  if (known.flow == 0) known.flow = flowAt(pipe, known.slope, known.fill);
  if (known.slope == 0) known.slope = slopeFor(pipe, known.flow, known.fill);
  return {known.flow, known.slope, known.fill, known.flow / segmentOf(pipe.bore, known.fill).area};
}

void showRegime(Sheet& sheet, const Conduit& pipe, const Running& state) {
  const Segment water = segmentOf(pipe.bore, state.fill);
  sheet.step(waterDepth, "f*d", state.fill * pipe.bore, geometry);
  const double friction = (state.surcharged ? slopeFor(pipe, state.flow, 1) : state.slope) / pipe.jointFactor;
  sheet.step(wallShear, state.surcharged ? "" : "9810*R*i_friction", waterUnitWeight * water.hydraulicRadius * friction,
             mechanics);

  sheet.step(froude, "v*sqrt(B/(9.81*A))", state.velocity * std::sqrt(water.surfaceWidth / (gravity * water.area)),
             mechanics);
  sheet.step(criticalDepth, {}, pipe.bore * criticalFill(pipe.bore, state.flow), "iteration");
}

bool carries(const Sewer& sewer, const Running& state) {
  return withinLimit(slopeFor(sewer.conduit, state.flow, sewer.limits.maxFill), state.slope);
}

/// From the pipe's own range if it has one that will do, else from any gravity range.
void suggestWider(Sheet& sheet, const conduit::Choices& choices, const Pipe& own, const Running& state) {
  const Pipe* narrowest = nullptr;
  for (const PipeRange& range : pipeRanges()) {
    const auto named = [&](const Pipe& pipe) { return pipe.name == own.name; };
    const bool ownRange = std::any_of(range.pipes.begin(), range.pipes.end(), named);
    if (!ownRange && !range.gravity) continue;
    const auto found = std::find_if(range.pipes.begin(), range.pipes.end(), [&](const Pipe& pipe) {
      return pipe.bore > own.bore && (!ownRange || pipe.sdr == own.sdr) && carries(choices.sewerOf(pipe), state);
    });
    if (found == range.pipes.end()) continue;
    if (ownRange || narrowest == nullptr || found->bore < narrowest->bore) narrowest = &*found;
    if (ownRange) break;
  }
  if (narrowest != nullptr) {
    sheet.remedy("pipe-carries", {{"pipe", section::nameOf(*narrowest)}, {"bore", narrowest->bore}});
    return;
  }
  const auto wideEnough = [&](double bore) {
    return carries(choices.sewerOf(Pipe{.material = own.material, .bore = bore}), state);
  };
  if (const auto bore = leastSafe(wideEnough, own.bore, section::bore.max, 1.2, twoDigitGrain)) {
    sheet.remedy("bore-carries", {{"bore", *bore}});
  }
}

void check(Sheet& sheet, const conduit::Choices& choices, const Sewer& sewer, const Running& state, double most) {
  const SlopeSpan span = slopeSpan(sewer, state.flow, slope.max);
  if (!span.empty()) {
    sheet.set(conduit::minSlope, span.least);
    sheet.set(conduit::maxSlope, span.greatest);
  }
  for (const conduit::Demand& demand : conduit::demandsOn(sewer, state, most)) {
    if (demand.enter(sheet)) continue;
    const std::string_view id = demand.spec.term.id;
    if (id == conduit::capacityCheck.term.id || id == conduit::fillCheck.term.id) {
      suggestWider(sheet, choices, *sewer.pipe, state);
    }
    if (!span.empty()) sheet.remedy("slope-passes", {{"min", span.least}, {"max", span.greatest}});
    if (sheet.check(demand.spec)->remedies.empty()) sheet.remedy("other-size");
  }
  if (constexpr double least = 150; choices.drainage != Drainage::Building && sewer.nominal < least) {
    sheet.warn("below-least-size");
  }
}

void compareLaws(Sheet& sheet, conduit::Choices choices, const Sewer& sewer, const Known& known) {
  for (const GravityLaw& law : gravityLaws) {
    choices.law = &law;
    const Conduit pipe = choices.sewerOf(*sewer.pipe).conduit;
    if (&law != sewer.conduit.law && pipe.roughness >= pipe.bore / 4) continue;
    const Running state = complete(pipe, known);
    sheet.row(tables[0], {law.id, state.flow, state.surcharged ? Scalar() : state.fill, state.slope,
                          state.surcharged ? Scalar() : state.velocity, &law == sewer.conduit.law});
  }
}

void tabulate(Sheet& sheet, const Conduit& pipe, double laidSlope) {
  const auto velocityOf = [&](double rate, double depth) { return rate / segmentOf(pipe.bore, depth).area; };
  for (const double perMille :
       {0.5, 1., 1.5, 2., 2.5, 3., 4., 5., 6., 7., 8., 10., 12., 15., 20., 30., 50., 100., 150.}) {
    for (int tenths = 3; tenths <= 10; ++tenths) {
      const double rate = flowAt(pipe, perMille / 1000, tenths / 10.0);
      sheet.row(tables[1], {perMille / 1000, tenths / 10.0, rate, velocityOf(rate, tenths / 10.0)});
    }
  }
  std::vector<double> fills{0};
  std::vector<double> flows{0};
  std::vector<double> velocities{0};
  constexpr int points = 50;
  for (int i = 1; i <= points; ++i) {
    fills.push_back(static_cast<double>(i) / points);
    flows.push_back(flowAt(pipe, laidSlope, fills.back()));
    velocities.push_back(velocityOf(flows.back(), fills.back()));
  }
  sheet.series(fill, std::move(fills));
  sheet.series(flow, std::move(flows));
  sheet.series(common::velocity, std::move(velocities));
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  const std::optional<Known> known = readKnown(sheet);
  if (!pipe || !known) return;
  const conduit::Choices choices = conduit::read(sheet);
  const Sewer sewer = choices.sewerOf(*pipe);
  if (!conduit::smoothEnough(sheet, sewer)) return;
  const Running state = complete(sewer.conduit, *known);
  if (!withinLimit(state.slope, slope.max)) {
    sheet.refuse(flow, "no-slope-carries", {{"max", flowAt(sewer.conduit, slope.max, state.fill)}});
    return;
  }

  const Capacity most = capacityAt(sewer.conduit, state.slope);
  conduit::show(sheet, sewer, state, true);
  showRegime(sheet, sewer.conduit, state);
  sheet.set(fullFlow, most.fullFlow);
  sheet.set(capacity, most.peakFlow);
  if (!state.surcharged && !withinLimit(state.flow, most.fullFlow)) sheet.warn("two-depths", {{"flow", most.fullFlow}});
  check(sheet, choices, sewer, state, state.surcharged ? most.peakFlow : std::max(most.peakFlow, state.flow));
  compareLaws(sheet, choices, sewer, *known);
  tabulate(sheet, sewer.conduit, state.slope);
}

}  // namespace

constexpr Calculator gravityPipeCalculator{.id = "gravity-pipe",
                                           .fields = fields,
                                           .outputs = outputs,
                                           .checks = conduit::checks,
                                           .tables = tables,
                                           .series = series,
                                           .example = example,
                                           .solve = solve};

}  // namespace napor
