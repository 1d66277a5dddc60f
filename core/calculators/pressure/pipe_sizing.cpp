#include <algorithm>

#include "base/constants.hpp"
#include "calculators/parts/line.hpp"
#include "calculators/parts/rating.hpp"
#include "calculators/parts/section.hpp"
#include "calculators/pressure/group.hpp"
#include "mains/sizing.hpp"

namespace napor {
namespace {

constexpr Field range = choice(Term{"range"}, rangeIds).byDefault("pvc-u");
constexpr Field minVelocity = number(Term{"minVelocity", Quantity::Velocity, "v_min"}, 0, 50);
constexpr Field maxGradient = number(Term{"maxGradient", Quantity::Gradient, "i_max"}, 1e-6, 10);

constexpr auto fields =
    join(std::array{range, common::flow.required(), common::pressure, common::coldWaterTemperature, line::maxVelocity,
                    minVelocity.more(), maxGradient.more(), line::availableHead.more(), common::length.more(),
                    line::lift.more(), line::freeHead.more(), section::sdr.more(), rating::pressureClass.more()},
         line::localLossFields, line::frictionFields, std::array{section::materialDensity.more()});

constexpr Term found = Term{"found"}.as(Type::Boolean);

constexpr auto outputs = terms(section::pipe, found, section::outerDiameter, section::wall, section::bore, section::sdr,
                               section::massPerMetre, rating::mop.maybe(), common::velocity, line::gradient,
                               line::headLoss.maybe(), line::requiredHead.maybe());

constexpr CheckSpec minVelocityCheck{Term{"min-velocity", Quantity::Velocity}, "given"};
constexpr CheckSpec gradientCheck{Term{"gradient", Quantity::Gradient}, "given"};
constexpr std::array checks{rating::pressureCheck, line::velocityCheck, minVelocityCheck, gradientCheck,
                            line::headCheck};

/// `failedChecks` holds ids that spaces separate; a pipe that passes and is not chosen is heavier.
constexpr auto neighbourColumns =
    terms(section::pipe, Term{"failedChecks"}.as(Type::Text), common::velocity, line::gradient, rating::mop.maybe(),
          section::massPerMetre, section::outerDiameter, section::wall, common::passed, common::chosen);
constexpr std::array tables{TableSpec{Term{"neighbours"}, neighbourColumns}};

constexpr auto example =
    std::to_array<Entry>({{"range", "pvc-u"}, {"flow", 0.02}, {"pressure", 0.9e6}, {"maxVelocity", 1.5}});

std::optional<SizingDuty> readDuty(Sheet& sheet, const Material& material) {
  if (!rating::temperatureSuits(sheet, material)) return std::nullopt;
  const std::optional<Friction> friction = line::readFriction(sheet, material);
  if (!friction) return std::nullopt;
  SizingDuty duty;
  duty.line.friction = *friction;
  duty.flow = sheet.number(common::flow);
  duty.temperature = sheet.number(common::temperature);
  duty.materialDensity = sheet.numberIfGiven(section::materialDensity).value_or(material.density.value);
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

/// Empty if refused.
std::vector<const Pipe*> readPipes(Sheet& sheet, const PipeRange& from, const Friction& friction) {
  const std::optional<double> sdr = sheet.numberIfGiven(section::sdr);
  std::vector<const Pipe*> pipes;
  double widest = 0;
  for (const Pipe& pipe : from.pipes) {
    if (sdr && pipe.sdr != *sdr) continue;
    widest = std::max(widest, pipe.bore);
    if (roughnessFits(friction.roughness, pipe.bore)) pipes.push_back(&pipe);
  }
  if (widest == 0) {
    std::string known;
    for (const WallSeries& series : from.material->series) known += (known.empty() ? "" : " ") + sizeText(series.sdr);
    if (known.empty()) {
      sheet.refuse(section::sdr, "range-without-series");
    } else {
      sheet.refuse(section::sdr, "no-such-series", {{"allowed", sheet.keep(known)}});
    }
  } else if (pipes.empty()) {
    line::roughnessSuits(sheet, friction, widest);
  }
  if (!sdr && sheet.has(rating::pressureClass) && !from.material->series.empty()) sheet.warn("one-class-for-all");
  return pipes;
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
    if (!withinLimit(uses[i], 1)) (failed += failed.empty() ? "" : " ") += checks[i].term.id;
  }
  sheet.row(tables[0],
            {section::nameOf(*c.pipe), sheet.keep(failed), c.state.velocity, c.state.gradient,
             common::unlessZero(c.mop), c.massPerMetre, c.pipe->outerDiameter, c.pipe->wall, c.passes(), chosen});
}

void solve(Sheet& sheet) {
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange& from = sheet.pick(range, ranges);
  const std::optional<SizingDuty> duty = readDuty(sheet, *from.material);
  if (!duty) return;
  const std::vector<const Pipe*> pipes = readPipes(sheet, from, duty->line.friction);
  if (pipes.empty()) return;

  const std::vector<Candidate> candidates = tryPipes(pipes, *duty);
  const Candidate& best = lightestPassing(candidates);
  const Pipe& pipe = *best.pipe;
  sheet.set(found, best.passes());
  if (!best.passes()) sheet.warn("no-pipe-passes");

  section::show(sheet, pipe);
  sheet.set(section::sdr, pipe.sdr > 0 ? pipe.sdr : pipe.outerDiameter / pipe.wall);
  section::showMass(sheet, pipe);
  PressureLine pipeline = duty->line;
  pipeline.bore = pipe.bore;
  line::showGradient(sheet, pipeline, best.state);
  if (sheet.has(common::length)) line::showHeads(sheet, best.state);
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
