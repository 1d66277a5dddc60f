#include <algorithm>

#include "calculators/heating/group.hpp"
#include "methods/pipework/fields.hpp"

namespace napor {
namespace {

constexpr auto findIds = std::to_array<std::string_view>({"drop", "size"});
constexpr Field find = choice(Term{"find"}, findIds);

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
                            coolant::heatLoad,
                            coolant::massFlow,
                            coolant::supplyTemperature,
                            coolant::returnTemperature,
                            coolant::fluid,
                            coolant::glycolShare,
                            pipework::fittings,
                            line::localLossSum.more(),
                            pipework::valves.more(),
                            coolant::flow.more(),
                            coolant::temperature.more(),
                            coolant::roomTemperature.more(),
                            pipework::method.more(),
                            line::roughness.more(),
                            line::maxVelocity.more(),
                            pipework::largeResistances.more(),
                            pipework::vented.more(),
                            pipework::laidLevel.more(),
                            pipework::availableDrop.more(),
                            pipework::frictionShare.more(),
                            forSize(section::sdr).more(),
                            forSize(maker::catalog).more()};

constexpr auto outputs =
    terms(section::pipe.maybe(), maker::article.maybe(), maker::link.maybe(), maker::productName.maybe(),
          maker::price.maybe(), pipework::found.maybe(), section::bore, coolant::massFlow, coolant::flow,
          coolant::heatLoad.maybe(), coolant::returnTemperature.maybe(), common::velocity, line::reynolds,
          pipework::dropPerMetre, pipework::totalLossSum, pipework::frictionDrop, pipework::localDrop,
          pipework::valveDrop.maybe(), coolant::pressureDrop, pipework::resistance, pipework::meanDropPerMetre.maybe(),
          common::density, line::kinematicViscosity, coolant::heatCapacity.maybe(), coolant::freezingPoint.maybe());

constexpr std::array checks{pipework::noiseCheck, pipework::airCheck, pipework::steepnessCheck,
                            pipework::availableCheck, pipework::heatCheck};

constexpr auto methodColumns = terms(pipework::method, pipework::dropPerMetre, pipework::frictionDrop,
                                     pipework::localDrop, coolant::pressureDrop, common::chosen);
constexpr auto sizeColumns =
    terms(section::pipe, common::velocity, pipework::dropPerMetre, coolant::pressureDrop, common::chosen);
constexpr TableSpec methodTable{Term{"methods"}, methodColumns};
constexpr TableSpec sizeTable{Term{"neighbours"}, sizeColumns};
constexpr std::array tables{methodTable, sizeTable};

constexpr auto example = std::to_array<Entry>({{"find", "drop"},
                                               {"pipe", "steel 26.8x2.8"},
                                               {"length", 12},
                                               {"heatLoad", 10e3},
                                               {"supplyTemperature", 80},
                                               {"returnTemperature", 60}});
constexpr auto exampleFittings = std::to_array<Scalar>({"elbow", 4, "tee-through", 2});
constexpr std::array exampleLists{Calculator::ExampleList{pipework::fittings.id, exampleFittings}};

void answerFor(Sheet& sheet, const pipework::Input& in, const Pipe& pipe) {
  if (!line::roughnessSuits(sheet, {.roughness = in.roughness.value_or(pipework::roughnessOf(*pipe.material).value)},
                            pipe.bore))
    return;
  const pipework::Losses losses = pipework::analyse(in, pipe, sheet);
  if (losses.ignoresRoughness) sheet.unused(line::roughness);
  for (const pipework::Method method : {pipework::Method::SpecificLosses, pipework::Method::Resistances}) {
    const pipework::Drops& drops = losses.by(method);
    sheet.addRow(methodTable, {{pipework::method, pipework::methodIds[static_cast<std::size_t>(method)]},
                               {pipework::dropPerMetre, drops.perMetre},
                               {pipework::frictionDrop, drops.friction},
                               {pipework::localDrop, drops.local},
                               {coolant::pressureDrop, drops.whole()},
                               {common::chosen, method == in.method}});
  }
}

void listNeighbours(Sheet& sheet, const pipework::Choice& choice, pipework::Method method) {
  const std::size_t end = std::min(choice.candidates.size(), choice.chosen + 3);
  for (std::size_t i = choice.chosen - std::min<std::size_t>(2, choice.chosen); i < end; ++i) {
    const pipework::Losses& near = choice.candidates[i];
    sheet.addRow(sizeTable, {{section::pipe, sheet.keep(near.pipe->name)},
                             {common::velocity, near.velocity},
                             {pipework::dropPerMetre, near.by(method).perMetre},
                             {coolant::pressureDrop, near.by(method).whole()},
                             {common::chosen, i == choice.chosen}});
  }
}

void answerForRange(Sheet& sheet, const pipework::Input& in) {
  const std::vector<Pipe> pipes = pipework::readRange(sheet);
  const double roughness = in.roughness.value_or(0);
  if (pipes.empty() || !line::roughnessSuits(sheet, {.roughness = roughness}, pipes.back().bore)) return;
  const auto fits = [&](const Pipe& pipe) { return roughnessFits(roughness, pipe.bore); };
  const auto tooNarrow = static_cast<std::size_t>(std::find_if(pipes.begin(), pipes.end(), fits) - pipes.begin());
  const pipework::Choice choice = pipework::choosePipe(in, std::span<const Pipe>(pipes).subspan(tooNarrow), sheet);
  listNeighbours(sheet, choice, in.method);
  const Pipe& pipe = *choice.candidates[choice.chosen].pipe;
  maker::show(sheet, pipe);
  section::show(sheet, pipe);
  answerFor(sheet, in, pipe);
}

void solve(Sheet& sheet) {
  const bool limited = sheet.has(pipework::range) || sheet.has(pipework::maxDropPerMetre) ||
                       sheet.has(maker::catalog) || sheet.has(line::maxVelocity) || sheet.has(pipework::availableDrop);
  const bool sizing = sheet.wordOr(find, limited && !section::given(sheet) ? "size" : "drop") == "size";
  const std::optional<pipework::Input> in = pipework::read(sheet, sizing);
  if (!in) return;
  if (sizing) return answerForRange(sheet, *in);
  if (const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore, steel)) answerFor(sheet, *in, *pipe);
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
