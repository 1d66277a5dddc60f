#include <algorithm>

#include "base/constants.hpp"
#include "calculators/sewer/group.hpp"
#include "designs/sewer/range.hpp"

namespace napor {
namespace {

using conduit::fill, conduit::flow, conduit::slope, conduit::minSlope, conduit::maxSlope;

constexpr Field meanFlow = number(Term{"meanFlow", Quantity::Flow, "Q_mean"}, 1e-9, 300);
constexpr Field peaking = offer::peaking.among({offer::peakingIds.data() + 1, 2});

constexpr auto fields =
    join(std::array{offer::range, flow.oneOf("flow"), meanFlow.oneOf("flow"), slope, conduit::drainage, offer::place},
         conduit::fields, std::array{peaking.more(), offer::steepestSlope.more(), maker::catalog.more()});

constexpr Term found = Term{"found"}.as(Type::Boolean);
constexpr Term peakFactor{"peakFactor", Quantity::Number, "K_max"};
constexpr Term minFlow{"minFlow", Quantity::Flow, "Q_min"};

constexpr auto outputs =
    terms(section::pipe, maker::article.maybe(), maker::link.maybe(), found, minSlope.maybe(), maxSlope.maybe(), flow,
          peakFactor.maybe(), minFlow.maybe(), slope, fill, common::velocity, section::outerDiameter, section::bore,
          conduit::nominal, conduit::frictionLaw);

/// `fill` and `velocity` are at `slope`: the one given, or else each pipe's least.
constexpr auto sizeColumns = terms(section::pipe, maker::article.maybe(), minSlope.maybe(), maxSlope.maybe(), slope,
                                   fill, common::velocity, section::bore, common::passed, common::chosen);
constexpr std::array tables{TableSpec{Term{"sizes"}, sizeColumns}};

constexpr auto example =
    std::to_array<Entry>({{"range", "prokan-sn8"}, {"meanFlow", 0.02}, {"slope", 0.005}, {"joints", "socket"}});

struct Trial {
  const Sewer* sewer = nullptr;
  SlopeSpan span;
  conduit::Running state;
  std::array<conduit::Demand, conduit::checks.size()> demands;
  double utilisation = 0;

  [[nodiscard]] bool passes() const { return withinLimit(utilisation, 1); }
};

double readFlow(Sheet& sheet) {
  if (sheet.has(flow)) return sheet.number(flow);
  const double mean = sheet.number(meanFlow);
  const PeakFactors factors = peakFactors(mean, sheet.wordOr(peaking, "five-percent") == "one-percent");
  sheet.lookup(peakFactor, {factors.greatest, sewerNorm});
  if (factors.least) {
    sheet.lookup(Term{"troughFactor", Quantity::Number, "K_min"}, {*factors.least, sewerNorm});
    sheet.step(minFlow, "K_min*Q_mean", *factors.least * mean, sewerNorm);
  }
  return sheet.step(flow, "K_max*Q_mean", factors.greatest * mean, sewerNorm);
}

/// `laid` is 0 where the slope is free.
Trial tryPipe(const Sewer& sewer, double rate, double laid, double steepest) {
  const SlopeSpan span = slopeSpan(sewer, rate, std::max(steepest, laid));
  const conduit::Running state =
      conduit::runningAt(sewer.conduit, rate, laid > 0 ? laid : std::min(span.least, steepest));
  Trial trial{&sewer, span, state, conduit::demandsOn(sewer, state, flowAt(sewer.conduit, state.slope, 1))};
  for (const auto& demand : trial.demands) trial.utilisation = std::max(trial.utilisation, demand.utilisation());
  return trial;
}

void check(Sheet& sheet, const Trial& best, std::span<const Trial> trials) {
  const auto possible = [](const Trial& trial) { return !trial.span.empty(); };
  const auto first = std::find_if(trials.begin(), trials.end(), possible);
  const Trial* other = possible(best) ? &best : first != trials.end() ? &*first : nullptr;
  for (const conduit::Demand& demand : best.demands) {
    if (demand.enter(sheet)) continue;
    if (other == nullptr) {
      sheet.remedy("other-range");
      continue;
    }
    sheet.remedy(
        "pipe-at-slope",
        {{"pipe", sheet.keep(other->sewer->pipe->name)}, {"min", other->span.least}, {"max", other->span.greatest}});
  }
}

void listSize(Sheet& sheet, const Trial& trial, bool chosen) {
  const Pipe& pipe = *trial.sewer->pipe;
  const bool spans = !trial.span.empty();
  sheet.row(tables[0], {sheet.keep(pipe.name), pipe.article.empty() ? Scalar() : pipe.article,
                        spans ? trial.span.least : Scalar(), spans ? trial.span.greatest : Scalar(), trial.state.slope,
                        trial.state.fill, trial.state.velocity, pipe.bore, trial.passes(), chosen});
}

void solve(Sheet& sheet) {
  const std::vector<Pipe> pipes = offer::readPipes(sheet);
  const double rate = readFlow(sheet);
  const std::optional<double> laid = sheet.has(slope) ? conduit::readSlope(sheet) : 0;
  const std::vector<Sewer> sewers = offer::allowed(sheet, conduit::read(sheet), pipes);
  if (!laid || sewers.empty()) return;

  const double steepest = sheet.number(offer::steepestSlope);
  std::vector<Trial> trials;
  trials.reserve(sewers.size());
  for (const Sewer& sewer : sewers) trials.push_back(tryPipe(sewer, rate, *laid, steepest));
  // The first that passes, or else the nearest miss.
  const auto best = std::min_element(trials.begin(), trials.end(), [](const Trial& a, const Trial& b) {
    return !b.passes() && a.utilisation < b.utilisation;
  });

  const Pipe& pipe = *best->sewer->pipe;
  sheet.set(found, best->passes());
  if (!best->passes()) sheet.warn("no-pipe-passes");
  if (*laid == 0) sheet.advise("slope-left-free");
  if (!pipe.article.empty()) sheet.set(maker::article, pipe.article);
  if (!pipe.link.empty()) sheet.set(maker::link, pipe.link);
  section::show(sheet, pipe);
  conduit::show(sheet, *best->sewer, best->state, !sheet.has(maker::catalog));
  if (!best->span.empty()) {
    sheet.set(minSlope, best->span.least);
    sheet.set(maxSlope, best->span.greatest);
  }
  check(sheet, *best, trials);
  const std::ptrdiff_t before = std::min<std::ptrdiff_t>(2, best - trials.begin());
  for (auto trial = best - before; trial != trials.end() && trial - best <= 4; ++trial) {
    listSize(sheet, *trial, trial == best);
  }
}

}  // namespace

constexpr Calculator gravitySizingCalculator{.id = "gravity-sizing",
                                             .fields = fields,
                                             .outputs = outputs,
                                             .checks = conduit::checks,
                                             .tables = tables,
                                             .example = example,
                                             .solve = solve};

}  // namespace napor
