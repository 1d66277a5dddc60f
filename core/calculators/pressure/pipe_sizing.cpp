#include <algorithm>

#include "base/text.hpp"
#include "calculators/pressure/group.hpp"
#include "designs/sizing/sizing.hpp"
#include "methods/conveyance/fields.hpp"
#include "methods/maker/maker.hpp"
#include "methods/rating/trial.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr Field range = choice(Term{"range"}, rangeIds).byDefault("pvc-u");

constexpr auto fields =
    join(std::array{range, common::flow.required(), common::pressure, common::coldWaterTemperature, line::maxVelocity,
                    conveyance::minVelocity.more(), conveyance::maxGradient.more(), line::availableHead.more(),
                    common::length.more(), line::lift.more(), line::freeHead.more(), section::sdr.more(),
                    rating::pressureClass.more()},
         line::localLossFields, line::frictionFields,
         std::array{common::density.more(), section::materialDensity.more(), maker::catalog.more()});

constexpr Term found = Term{"found"}.as(Type::Boolean);

constexpr auto outputs = terms(section::pipe, maker::article.maybe(), maker::link.maybe(), maker::productName.maybe(),
                               maker::price.maybe(), found, section::material, section::outerDiameter, section::wall,
                               section::bore, section::sdr, section::massPerMetre, rating::pressureClass.maybe(),
                               rating::mop.down().maybe(), common::velocity, line::gradient, line::headLoss.maybe(),
                               line::requiredHead.up().maybe(), conveyance::governingPressure.maybe());

/// It holds ids that spaces separate; a pipe that passes and is not chosen is heavier.
constexpr Term failedChecks = Term{"failedChecks"}.as(Type::Text);
constexpr auto neighbourColumns =
    terms(section::pipe, maker::article.maybe(), failedChecks, common::velocity, line::gradient, rating::mop.maybe(),
          section::massPerMetre, section::outerDiameter, section::wall, common::passed, common::chosen);
constexpr TableSpec neighbours{Term{"neighbours"}, neighbourColumns};
constexpr std::array tables{neighbours};

constexpr auto example =
    std::to_array<Entry>({{"range", "pvc-u"}, {"flow", 0.02}, {"pressure", 0.9e6}, {"maxVelocity", 1.5}});

Scalar unlessEmpty(std::string_view text) { return text.empty() ? Scalar() : Scalar(text); }

/// The pipes of the series asked for, by diameter and then by wall. Empty if refused.
std::vector<const Pipe*> readSeries(Sheet& sheet, std::span<const Pipe> offered) {
  const std::optional<double> sdr = sheet.numberIfGiven(section::sdr);
  std::vector<const Pipe*> pipes;
  std::string known;
  for (const Pipe& pipe : offered) {
    if (pipe.sdr > 0 && !listsWord(known, sizeText(pipe.sdr))) appendWord(known, sizeText(pipe.sdr));
    if (sdr && pipe.sdr != *sdr) continue;
    const auto after = [](const Pipe* a, const Pipe* b) {
      return std::pair(a->outerDiameter, a->wall) < std::pair(b->outerDiameter, b->wall);
    };
    pipes.insert(std::upper_bound(pipes.begin(), pipes.end(), &pipe, after), &pipe);
  }
  if (pipes.empty() && known.empty()) sheet.refuse(section::sdr, "range-without-series");
  if (pipes.empty() && !known.empty()) sheet.refuse(section::sdr, "no-such-series", {{"allowed", sheet.keep(known)}});
  return pipes;
}

bool needsDensity(const Pipe* pipe) { return pipe->printedMass == 0; }

/// Empty if refused.
std::optional<sizing::Input> readInput(Sheet& sheet) {
  const std::optional<line::FrictionChoice> friction = line::readFrictionChoice(sheet);
  const std::optional<conveyance::Input> duty = friction ? conveyance::read(sheet) : std::nullopt;
  if (!friction || !duty) return std::nullopt;
  sizing::Input in{*duty, *friction};
  in.duty.flow = sheet.number(common::flow);
  in.duty.rating.sizing = true;
  return in;
}

void showChosen(Sheet& sheet, const sizing::Input& in, const sizing::Candidate& chosen, bool oneMaterial) {
  const Pipe& pipe = *chosen.pipe;
  sheet.set(found, chosen.passes);
  sheet.set(section::material, pipe.material->id);
  maker::show(sheet, pipe);
  section::show(sheet, pipe);
  const Friction friction = sizing::adopt(chosen, in, sheet);
  conveyance::expectFlowFor(sheet, pipe);
  line::noteIdleViscosity(sheet, friction, chosen.outcome.state.reynolds);
  const bool wallOpen = pipe.sdr > 0 && pipe.pressureClass == 0 && !sheet.has(section::sdr);
  if (wallOpen && in.duty.rating.givenClass) sheet.warn("one-class-for-all");
  // One material's defaults, given back as inputs, would be applied to the others too.
  if (!oneMaterial) return;
  line::echoFriction(sheet, friction);
  if (needsDensity(&pipe)) sheet.echo(section::materialDensity, pipe.material->density.value);
}

void listNeighbour(Sheet& sheet, const sizing::Input& in, const sizing::Candidate& candidate, bool chosen) {
  const Pipe& pipe = *candidate.pipe;
  sheet.addRow(neighbours, {{section::pipe, sheet.keep(pipe.name)},
                            {maker::article, unlessEmpty(pipe.article)},
                            {failedChecks, candidate.passes ? "" : sheet.keep(sizing::failedChecks(pipe, in))},
                            {common::velocity, candidate.outcome.state.velocity},
                            {line::gradient, candidate.outcome.state.gradient},
                            {rating::mop, common::unlessZero(candidate.outcome.rating.mop)},
                            {section::massPerMetre, candidate.massPerMetre},
                            {section::outerDiameter, pipe.outerDiameter},
                            {section::wall, pipe.wall},
                            {common::passed, candidate.passes},
                            {common::chosen, chosen}});
}

/// Every wall on offer has been tried, so a thicker one can pass only where a series was asked for.
void suggestSeries(Sheet& sheet) {
  if (!rating::withdrawWall(sheet) || !sheet.has(section::sdr)) return;
  const Result anySeries = sheet.tryWith({{section::sdr.id, {}}});
  if (valueIn(anySeries.values, found.id) == Scalar(true))
    sheet.leadWith(rating::pressureCheck, {"series-passes", {{"sdr", valueIn(anySeries.values, section::sdr.id)}}});
}

void solve(Sheet& sheet) {
  const std::vector<Pipe> makers = maker::read(sheet);
  std::optional<sizing::Input> in = readInput(sheet);
  if (!in || sheet.refused()) return;
  const std::span<const PipeRange> ranges = pipeRanges();
  const std::vector<const Pipe*> pipes = readSeries(sheet, makers.empty() ? sheet.pick(range, ranges).pipes : makers);
  if (pipes.empty()) return;
  if (std::any_of(pipes.begin(), pipes.end(), needsDensity))
    in->materialDensity = sheet.numberIfGiven(section::materialDensity);

  const std::vector<sizing::Candidate> candidates = sizing::tryPipes(pipes, *in);
  if (candidates.empty()) {
    const Pipe& widest = *pipes.back();
    if (rating::temperatureSuits(sheet, *widest.material)) line::refuseRoughness(sheet, widest.bore);
    return;
  }
  const sizing::Candidate& best = sizing::lightestPassing(candidates);
  showChosen(sheet, *in, best, candidates.front().pipe->material == candidates.back().pipe->material);
  suggestSeries(sheet);
  for (const sizing::Candidate* neighbour : sizing::neighboursOf(candidates, best)) {
    listNeighbour(sheet, *in, *neighbour, neighbour == &best);
  }
}

}  // namespace

constexpr Calculator pipeSizingCalculator{.id = "pipe-sizing",
                                          .fields = fields,
                                          .outputs = outputs,
                                          .checks = sizing::checks,
                                          .tables = tables,
                                          .example = example,
                                          .solve = solve};

}  // namespace napor
