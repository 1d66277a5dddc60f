#include <algorithm>

#include "base/constants.hpp"
#include "base/text.hpp"
#include "calculators/pressure/group.hpp"
#include "designs/sizing/sizing.hpp"
#include "methods/line/fields.hpp"
#include "methods/maker/maker.hpp"
#include "methods/rating/fields.hpp"
#include "methods/rating/rating.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr Field range = choice(Term{"range"}, rangeIds).byDefault("pvc-u");
constexpr Field minVelocity = number(Term{"minVelocity", Quantity::Velocity, "v_min"}, 0, 50);
constexpr Field maxGradient = number(Term{"maxGradient", Quantity::Gradient, "i_max"}, 1e-6, 10);

constexpr auto fields = join(
    std::array{range, common::flow.required(), common::pressure, common::coldWaterTemperature, line::maxVelocity,
               minVelocity.more(), maxGradient.more(), line::availableHead.more(), common::length.more(),
               line::lift.more(), line::freeHead.more(), section::sdr.more(), rating::pressureClass.more()},
    line::localLossFields, line::frictionFields, std::array{section::materialDensity.more(), maker::catalog.more()});

constexpr Term found = Term{"found"}.as(Type::Boolean);

constexpr auto outputs =
    terms(section::pipe, maker::article.maybe(), maker::link.maybe(), found, section::material, section::outerDiameter,
          section::wall, section::bore, section::sdr, section::massPerMetre, rating::pressureClass.maybe(),
          rating::mop.maybe(), common::velocity, line::gradient, line::headLoss.maybe(), line::requiredHead.maybe());

constexpr CheckSpec minVelocityCheck{Term{"min-velocity", Quantity::Velocity}, "given"};
constexpr CheckSpec gradientCheck{Term{"gradient", Quantity::Gradient}, "given"};
constexpr std::array checks{rating::pressureCheck, line::velocityCheck, minVelocityCheck, gradientCheck,
                            line::headCheck};

/// `failedChecks` holds ids that spaces separate; a pipe that passes and is not chosen is heavier.
constexpr auto neighbourColumns = terms(section::pipe, maker::article.maybe(), Term{"failedChecks"}.as(Type::Text),
                                        common::velocity, line::gradient, rating::mop.maybe(), section::massPerMetre,
                                        section::outerDiameter, section::wall, common::passed, common::chosen);
constexpr std::array tables{TableSpec{Term{"neighbours"}, neighbourColumns}};

constexpr auto example =
    std::to_array<Entry>({{"range", "pvc-u"}, {"flow", 0.02}, {"pressure", 0.9e6}, {"maxVelocity", 1.5}});

Scalar unlessEmpty(std::string_view text) { return text.empty() ? Scalar() : Scalar(text); }

/// All but what depends on a pipe's material.
std::optional<SizingDuty> readDuty(Sheet& sheet) {
  const std::optional<double> viscosity = line::readViscosity(sheet);
  if (!viscosity) return std::nullopt;
  SizingDuty duty;
  duty.line.friction.viscosity = *viscosity;
  duty.flow = sheet.number(common::flow);
  duty.temperature = sheet.number(common::temperature);

  duty.pressureClass = sheet.numberIfGiven(rating::pressureClass);
  duty.pressure = sheet.numberIfGiven(common::pressure);
  duty.maxVelocity = sheet.numberIfGiven(line::maxVelocity);
  duty.minVelocity = sheet.numberIfGiven(minVelocity);
  duty.maxGradient = sheet.numberIfGiven(maxGradient);
  duty.availableHead = sheet.numberIfGiven(line::availableHead);
  if (duty.maxVelocity && duty.minVelocity > duty.maxVelocity) {
    return sheet.refuse(minVelocity, "exceeds-other", {{"other", line::maxVelocity.id}});
  }
  if (sheet.has(common::length)) {
    duty.line.length = sheet.number(common::length);
    duty.staticHead = sheet.number(line::lift) + sheet.number(line::freeHead);
    line::readLocalLosses(sheet, duty.line);
  } else if (duty.availableHead) {
    return sheet.refuse(common::length, "needed-with", {{"other", line::availableHead.id}});
  }
  if (!duty.maxVelocity && !duty.maxGradient && !duty.availableHead) sheet.warn("no-hydraulic-limit");
  return duty;
}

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
  if (!sdr && sheet.has(rating::pressureClass) && !known.empty()) sheet.warn("one-class-for-all");
  return pipes;
}

/// A catalogue may mix materials, each with its own friction and derating. Empty if refused.
std::vector<Candidate> tryEveryMaterial(Sheet& sheet, std::span<const Pipe* const> pipes, SizingDuty duty) {
  std::vector<Candidate> candidates;
  for (const Material* material : allMaterials()) {
    duty.line.friction = line::frictionOf(sheet, *material, duty.line.friction.viscosity);
    duty.materialDensity = sheet.numberIfGiven(section::materialDensity).value_or(material->density.value);
    std::vector<const Pipe*> usable;
    for (const Pipe* pipe : pipes) {
      const bool rated = withinLimit(duty.temperature, hottestRated(*material));
      if (pipe->material == material && rated && roughnessFits(duty.line.friction.roughness, pipe->bore)) {
        usable.push_back(pipe);
      }
    }
    for (const Candidate& candidate : tryPipes(usable, duty)) candidates.push_back(candidate);
  }
  const Pipe& widest = *pipes.back();
  if (candidates.empty() && rating::temperatureSuits(sheet, *widest.material)) {
    sheet.refuse(line::roughness, "too-rough", {{"max", widest.bore / 4}});
  }
  return candidates;
}

void check(Sheet& sheet, const SizingDuty& duty, const Candidate& best, const rating::Rating& rated) {
  if (duty.pressure) {
    rating::check(sheet, *best.pipe, rated, *duty.pressure);
  } else {
    sheet.skip(rating::pressureCheck, common::pressure);
  }
  if (duty.maxVelocity) {
    sheet.atMost(line::velocityCheck, best.state.velocity, *duty.maxVelocity);
    sheet.remedy("allow-velocity", {{"velocity", best.state.velocity}});
  }
  if (duty.minVelocity) {
    sheet.atLeast(minVelocityCheck, best.state.velocity, *duty.minVelocity);
    sheet.remedy("allow-velocity", {{"velocity", best.state.velocity}});
  }
  if (duty.maxGradient) {
    sheet.atMost(gradientCheck, best.state.gradient, *duty.maxGradient);
    sheet.remedy("allow-gradient", {{"gradient", best.state.gradient}});
  }
  if (duty.availableHead) {
    const double head = best.state.headLoss + duty.staticHead;
    sheet.atMost(line::headCheck, head, *duty.availableHead);
    sheet.remedy("more-head", {{"head", head}});
  }
}

void listNeighbour(Sheet& sheet, const Candidate& c, bool chosen) {
  const std::array uses{c.pressureUse, c.velocityUse, c.minVelocityUse, c.gradientUse, c.headUse};
  std::string failed;
  for (std::size_t i = 0; i < checks.size(); ++i) {
    if (!withinLimit(uses[i], 1)) appendWord(failed, checks[i].term.id);
  }
  sheet.row(tables[0], {sheet.keep(c.pipe->name), unlessEmpty(c.pipe->article), sheet.keep(failed), c.state.velocity,
                        c.state.gradient, common::unlessZero(c.mop), c.massPerMetre, c.pipe->outerDiameter,
                        c.pipe->wall, c.passes(), chosen});
}

void solve(Sheet& sheet) {
  const std::vector<Pipe> makers = maker::read(sheet);
  const std::optional<SizingDuty> duty = readDuty(sheet);
  if (!duty || sheet.refused()) return;
  const std::span<const PipeRange> ranges = pipeRanges();
  const std::vector<const Pipe*> pipes = readSeries(sheet, makers.empty() ? sheet.pick(range, ranges).pipes : makers);
  if (pipes.empty()) return;
  const std::vector<Candidate> candidates = tryEveryMaterial(sheet, pipes, *duty);
  if (candidates.empty()) return;

  const Candidate& best = lightestPassing(candidates);
  const Pipe& pipe = *best.pipe;
  sheet.set(found, best.passes());
  if (!best.passes()) sheet.warn("no-pipe-passes");

  sheet.set(section::material, pipe.material->id);
  if (!pipe.article.empty()) sheet.set(maker::article, pipe.article);
  if (!pipe.link.empty()) sheet.set(maker::link, pipe.link);
  section::show(sheet, pipe);
  sheet.set(section::sdr, pipe.sdr > 0 ? pipe.sdr : pipe.outerDiameter / pipe.wall);
  section::showMass(sheet, pipe);
  PressureLine pipeline = duty->line;
  pipeline.bore = pipe.bore;
  pipeline.friction = line::frictionOf(sheet, *pipe.material, pipeline.friction.viscosity);
  line::showFriction(sheet, *pipe.material, pipeline.friction);
  if (sheet.has(common::length)) {
    const double loss = line::lossAt(pipeline, duty->flow, sheet).headLoss;
    sheet.step(line::requiredHead, "h+h_lift+h_free", loss + duty->staticHead, "Chemkor (4.1)");
  } else {
    line::gradientAt(pipeline.friction, pipe.bore, duty->flow, sheet);
  }
  // One material's defaults, given back as inputs, would be applied to the others too.
  if (candidates.front().pipe->material != candidates.back().pipe->material) {
    for (const Field& field : {line::frictionLaw, line::roughness, line::hazenWilliamsC, section::materialDensity}) {
      sheet.echo(field, {});
    }
  }
  check(sheet, *duty, best, rating::show(sheet, pipe).value_or(rating::Rating{}));
  for (const Candidate* neighbour : neighboursOf(candidates, best))
    listNeighbour(sheet, *neighbour, neighbour == &best);
}

}  // namespace

constexpr Calculator pipeSizingCalculator{.id = "pipe-sizing",
                                          .fields = fields,
                                          .outputs = outputs,
                                          .checks = checks,
                                          .tables = tables,
                                          .example = example,
                                          .solve = solve};

}  // namespace napor
