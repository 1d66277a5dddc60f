#include <algorithm>

#include "base/constants.hpp"
#include "calculators/heating/group.hpp"
#include "calculators/heating/pipework.hpp"
#include "methods/throttle/throttle.hpp"

namespace napor {
namespace {

constexpr auto findIds = std::to_array<std::string_view>({"drop", "size"});
constexpr Field find = choice(Term{"find"}, findIds);
constexpr auto methodIds = std::to_array<std::string_view>({"specific-losses", "resistances"});
constexpr Field method = choice(Term{"method"}, methodIds).byDefault("specific-losses");

constexpr auto fittingIds = idsOf(heatingFittings);
constexpr Field count = line::fittingColumns[1];
constexpr std::array fittingColumns{choice(Term{"fitting"}, fittingIds).required(), count};
constexpr Field fittings = list(Term{"fittings"}, fittingColumns, 200);
constexpr std::array valveColumns{carrier::kv.required(), count};
constexpr Field valves = list(Term{"valves"}, valveColumns, 200);

constexpr Field forDrop(const Field& field) { return field.when(find.id, "drop"); }
constexpr Field forSize(const Field& field) { return field.when(find.id, "size"); }

constexpr std::array fields{find,
                            forDrop(section::material),
                            forDrop(section::pipe),
                            forDrop(section::outerDiameter),
                            forDrop(section::wall),
                            forDrop(section::bore),
                            forSize(pipework::range),
                            forSize(pipework::maxDropPerMetre),
                            common::length.required(),
                            carrier::heatLoad,
                            carrier::massFlow,
                            carrier::supplyTemperature,
                            carrier::returnTemperature,
                            carrier::fluid,
                            carrier::glycolShare,
                            fittings,
                            line::localLossSum.more(),
                            valves.more(),
                            carrier::flow.more(),
                            carrier::temperature.more(),
                            carrier::roomTemperature.more(),
                            method.more(),
                            line::roughness.more(),
                            line::maxVelocity.more(),
                            pipework::largeResistances.more(),
                            pipework::vented.more(),
                            carrier::availableDrop.more(),
                            pipework::frictionShare.more(),
                            forSize(section::sdr).more(),
                            forSize(maker::catalog).more()};

constexpr Term totalLossSum{"totalLossSum", Quantity::Number, "zeta_total"};
constexpr Term resistance{"resistance", Quantity::Resistance, "S"};
constexpr Term dynamicFactor{"specificDynamicPressure", Quantity::Resistance, "A"};
constexpr Term reducedFriction{"reducedFriction", Quantity::Number, "lambda_d"};
constexpr Term found = Term{"found"}.as(Type::Boolean);

constexpr auto outputs = terms(
    section::pipe.maybe(), maker::article.maybe(), maker::link.maybe(), found.maybe(), section::bore, carrier::massFlow,
    carrier::flow, carrier::heatLoad.maybe(), carrier::returnTemperature.maybe(), common::velocity, line::reynolds,
    pipework::dropPerMetre, totalLossSum, pipework::frictionDrop, pipework::localDrop, pipework::valveDrop.maybe(),
    carrier::pressureDrop, resistance, pipework::meanDropPerMetre.maybe(), common::density, line::kinematicViscosity,
    carrier::heatCapacity.maybe(), carrier::freezingPoint.maybe());

constexpr CheckSpec steepnessCheck{Term{"drop-per-metre", Quantity::DropPerLength}, "given"};
constexpr std::array checks{pipework::noiseCheck, pipework::airCheck, steepnessCheck, pipework::availableCheck,
                            pipework::heatCheck};

constexpr auto methodColumns = terms(method, pipework::dropPerMetre, pipework::frictionDrop, pipework::localDrop,
                                     carrier::pressureDrop, common::chosen);
constexpr auto sizeColumns =
    terms(section::pipe, common::velocity, pipework::dropPerMetre, carrier::pressureDrop, common::chosen);
constexpr std::array tables{TableSpec{Term{"methods"}, methodColumns}, TableSpec{Term{"neighbours"}, sizeColumns}};

constexpr auto example = std::to_array<Entry>({{"find", "drop"},
                                               {"pipe", "steel 26.8x2.8"},
                                               {"length", 12},
                                               {"heatLoad", 10e3},
                                               {"supplyTemperature", 80},
                                               {"returnTemperature", 60}});
constexpr auto exampleFittings = std::to_array<Scalar>({"elbow", 4, "tee-through", 2});
constexpr std::array exampleLists{Calculator::ExampleList{fittings.id, exampleFittings}};

/// The losses of one pipe by one method.
struct Drops {
  double perMetre = 0;
  double friction = 0;
  double local = 0;
  double valves = 0;

  [[nodiscard]] double whole() const { return friction + local + valves; }
};

struct Trial {
  const Pipe* pipe = nullptr;
  double roughness = 0;
  heating::FittingZeta listed{};
  double zeta = 0;
  heating::PipeFlow flow{};
  /// Null where the table has no such pipe or liquid.
  const DynamicCharacteristic* row = nullptr;
  double dynamicFactor = 0;
  double reducedFriction = 0;
  Drops specific{};
  Drops byResistance{};
};

Trial tryPipe(Sheet& sheet, const Pipe& pipe, const carrier::Stream& stream) {
  Trial trial{&pipe,
              sheet.has(line::roughness) ? sheet.peek(line::roughness) : heating::roughnessOf(*pipe.material).value};
  for (const Row& row : sheet.rows(fittings)) {
    const heating::FittingZeta one = heating::zetaOf(*findById(heatingFittings, row.word(Term{"fitting"})), pipe.bore);
    trial.listed = {trial.listed.zeta + row.number(count) * one.zeta, trial.listed.printed && one.printed};
  }
  double across = 0;
  for (const Row& row : sheet.rows(valves)) {
    across +=
        row.number(count) * heating::dropAcross(row.number(carrier::kv), stream.flow(), stream.liquid.relativeDensity);
  }
  const double length = sheet.peek(common::length);
  trial.zeta = trial.listed.zeta + sheet.peek(line::localLossSum);
  trial.flow = heating::flowIn(pipe.bore, trial.roughness, stream.liquid, stream.massFlow);
  trial.specific = {trial.flow.dropPerMetre, trial.flow.dropPerMetre * length, trial.zeta * trial.flow.dynamicPressure,
                    across};
  trial.row = stream.coolant.glycol == nullptr ? heating::characteristicOf(pipe) : nullptr;
  trial.dynamicFactor = trial.row != nullptr ? 1e-4 * square(hour) * trial.row->dynamicPressure
                                             : trial.flow.dynamicPressure / square(stream.massFlow);
  trial.reducedFriction = trial.row != nullptr ? trial.row->reducedFriction : trial.flow.frictionFactor / pipe.bore;
  const double dynamic = trial.dynamicFactor * square(stream.massFlow);
  const double perMetre = dynamic * trial.reducedFriction;
  trial.byResistance = {perMetre, perMetre * length, dynamic * trial.zeta, across};
  return trial;
}

const Drops& dropsOf(Sheet& sheet, const Trial& trial) {
  return sheet.word(method) == "resistances" ? trial.byResistance : trial.specific;
}

/// The narrowest pipe within the limits, else the widest. Null if refused.
const Pipe* choosePipe(Sheet& sheet, std::span<const Pipe> pipes, const carrier::Stream& stream, double quiet) {
  const double steepest = sheet.number(pipework::maxDropPerMetre);
  const std::optional<double> available = sheet.numberIfGiven(carrier::availableDrop);
  std::vector<Trial> trials;
  for (const Pipe& pipe : pipes) {
    if (roughnessFits(sheet.peek(line::roughness), pipe.bore)) trials.push_back(tryPipe(sheet, pipe, stream));
  }
  if (trials.empty()) {
    sheet.refuse(line::roughness, "too-rough", {{"max", pipes.back().bore / 4}});
    return nullptr;
  }
  const auto passes = [&](const Trial& trial) {
    const Drops& drops = dropsOf(sheet, trial);
    return withinLimit(trial.flow.velocity, quiet) && withinLimit(drops.perMetre, steepest) &&
           (!available || withinLimit(drops.whole(), *available));
  };
  const auto best = std::find_if(trials.begin(), trials.end() - 1, passes);
  sheet.set(found, passes(*best));
  if (!passes(*best)) sheet.warn("no-pipe-passes");
  for (auto near = best - std::min<std::ptrdiff_t>(2, best - trials.begin()); near != trials.end() && near - best < 3;
       ++near) {
    const Drops& drops = dropsOf(sheet, *near);
    sheet.row(tables[1],
              {sheet.keep(near->pipe->name), near->flow.velocity, drops.perMetre, drops.whole(), near == best});
  }
  const Pipe& pipe = *best->pipe;
  if (!pipe.article.empty()) sheet.set(maker::article, pipe.article);
  if (!pipe.link.empty()) sheet.set(maker::link, pipe.link);
  section::show(sheet, pipe);
  return &pipe;
}

void showResistances(Sheet& sheet, const Trial& trial) {
  if (trial.row != nullptr) {
    sheet.lookup(dynamicFactor, {trial.dynamicFactor, characteristicSource});
    sheet.lookup(reducedFriction, {trial.reducedFriction, characteristicSource});
  } else {
    sheet.step(dynamicFactor, "8/(rho*pi^2*d^4)", trial.dynamicFactor, mechanics);
    sheet.step(reducedFriction, "lambda/d", trial.reducedFriction, mechanics);
    sheet.advise("no-characteristic");
  }
  sheet.step(pipework::dropPerMetre, "A*lambda_d*G^2", trial.byResistance.perMetre, "Heating (2.1), (2.2)");
}

void showDrops(Sheet& sheet, const Trial& trial, const carrier::Stream& stream) {
  const bool byResistance = sheet.word(method) == "resistances";
  const Drops& drops = dropsOf(sheet, trial);
  sheet.number(common::length);
  sheet.number(line::localLossSum);
  if (byResistance) showResistances(sheet, trial);
  if (sheet.has(fittings)) {
    sheet.lookup(Term{"fittingLossSum", Quantity::Number, "zeta_fittings"}, {trial.listed.zeta, heatingFittingSource});
    if (!trial.listed.printed) sheet.assume("zeta-of-nearest-size");
    sheet.step(totalLossSum, "zeta+zeta_fittings", trial.zeta, "Heating (2.6)");
  } else {
    sheet.set(totalLossSum, trial.zeta);
  }
  const Source source = byResistance ? "Heating (2.1), (2.2)" : "Heating (2.6)";
  sheet.step(pipework::frictionDrop, "R*L", drops.friction, source);
  sheet.step(pipework::localDrop, byResistance ? "A*zeta_total*G^2" : "zeta_total*rho*v^2/2", drops.local, source);
  if (sheet.has(valves) && drops.valves > 0) {
    const bool glycol = carrier::showRelativeDensity(sheet, stream.coolant, stream.liquid);
    sheet.step(carrier::kv, {}, heating::kvFor(stream.flow(), drops.valves, stream.liquid.relativeDensity),
               "Heating (2.3)");
    sheet.step(pipework::valveDrop, glycol ? "s*10^5*(3600*Q/K_v)^2" : "10^5*(3600*Q/K_v)^2", drops.valves,
               "Heating (2.7)");
  }
  sheet.step(carrier::pressureDrop, drops.valves > 0 ? "Deltap_friction+Z+Deltap_valve" : "Deltap_friction+Z",
             drops.whole(), source);
  sheet.step(resistance, "Deltap/G^2", drops.whole() / square(stream.massFlow), "Heating (2.1)");
  for (const Drops* by : {&trial.specific, &trial.byResistance}) {
    sheet.row(tables[0], {methodIds[by == &trial.specific ? 0 : 1], by->perMetre, by->friction, by->local, by->whole(),
                          by == &drops});
  }
  constexpr double agreement = 0.9;
  if (byResistance && drops.perMetre < agreement * trial.specific.perMetre) sheet.warn("resistances-understate");
}

void check(Sheet& sheet, const Trial& trial, const carrier::Stream& stream, double quiet, bool sized) {
  const Drops& drops = dropsOf(sheet, trial);
  const double velocity = trial.flow.velocity;
  const auto boreAt = [&](double other) { return trial.pipe->bore * std::sqrt(velocity / other); };
  sheet.atMost(sheet.has(line::maxVelocity) ? CheckSpec{pipework::noiseCheck.term, "given"} : pipework::noiseCheck,
               velocity, quiet);
  sheet.remedy("wider-bore", {{"bore", boreAt(quiet)}});
  if (sheet.flag(pipework::vented)) {
    sheet.advise("air-leaves-by-slope");
  } else {
    sheet.atLeast(pipework::airCheck, velocity, heating::airRemovalVelocity);
    sheet.remedy("narrower-or-sloped", {{"bore", boreAt(heating::airRemovalVelocity)}});
  }
  if (sized) {
    sheet.atMost(steepnessCheck, drops.perMetre, sheet.number(pipework::maxDropPerMetre));
    sheet.remedy("allow-steeper", {{"drop", drops.perMetre}});
  }
  if (const std::optional<double> available = sheet.numberIfGiven(carrier::availableDrop)) {
    sheet.step(pipework::meanDropPerMetre, "k_friction*Deltap_available/L",
               sheet.number(pipework::frictionShare) * *available / sheet.number(common::length), ourChoice);
    sheet.atMost(pipework::availableCheck, drops.whole(), *available);
    sheet.remedy("more-pressure", {{"drop", drops.whole()}});
  }
  if (trial.pipe->hasWall() || sheet.has(section::material)) {
    const double supply = sheet.numberIfGiven(carrier::supplyTemperature).value_or(stream.liquid.temperature);
    pipework::checkMaterial(sheet, *trial.pipe->material, std::max(supply, stream.liquid.temperature));
  }
}

void solve(Sheet& sheet) {
  if (!carrier::flowGiven(sheet)) {
    sheet.refuse(carrier::heatLoad, "one-required", {{"fields", "heatLoad massFlow flow"}});
    return;
  }
  const bool limited = sheet.has(pipework::range) || sheet.has(pipework::maxDropPerMetre) ||
                       sheet.has(maker::catalog) || sheet.has(line::maxVelocity) || sheet.has(carrier::availableDrop);
  const bool sized = sheet.wordOr(find, limited && !section::given(sheet) ? "size" : "drop") == "size";
  const std::optional<carrier::Stream> stream = carrier::readStream(sheet, std::nullopt);
  if (!stream) return;
  const double quiet = pipework::readVelocityLimit(sheet);
  std::vector<Pipe> pipes;
  if (sized) {
    pipes = pipework::readRange(sheet);
  } else if (std::optional<Pipe> given = section::read(sheet, section::Needs::Bore, steel)) {
    pipes.push_back(*given);
  }
  if (pipes.empty()) return;
  const Pipe* pipe = sized ? choosePipe(sheet, pipes, *stream, quiet) : pipes.data();
  if (pipe == nullptr) return;
  const double roughness = pipework::showRoughness(sheet, *pipe->material);
  if (!line::roughnessSuits(sheet, {.roughness = roughness}, pipe->bore)) return;

  const Trial trial = tryPipe(sheet, *pipe, *stream);
  pipework::showFlow(sheet, stream->coolant, stream->liquid, trial.flow, pipe->bore, roughness);
  showDrops(sheet, trial, *stream);
  check(sheet, trial, *stream, quiet, sized);
}

}  // namespace

constexpr Calculator heatingPipeCalculator{.id = "heating-pipe",
                                           .fields = fields,
                                           .outputs = outputs,
                                           .checks = checks,
                                           .tables = tables,
                                           .example = example,
                                           .exampleLists = exampleLists,
                                           .solve = solve};

}  // namespace napor
