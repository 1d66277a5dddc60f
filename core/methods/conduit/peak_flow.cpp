#include "methods/conduit/peak_flow.hpp"

namespace napor::conduit {

double designFlow(double mean, Peaking peaking, Report& report) {
  if (peaking == Peaking::None) {
    report.condition("flow-is-peak", {{"flow", mean}});
    return mean;
  }
  const PeakFactors factors = peakFactors(mean, peaking == Peaking::OnePercent);
  report.set(meanFlow, mean);
  report.lookup(peakFactor, {factors.greatest, sewerNorm});
  if (factors.least) {
    report.lookup(Term{"troughFactor", Quantity::Number, "K_min"}, {*factors.least, sewerNorm});
    report.step(minFlow, "K_min*Q_mean", *factors.least * mean, sewerNorm);
  }
  return report.step(flow, "K_max*Q_mean", factors.greatest * mean, sewerNorm);
}

}  // namespace napor::conduit
