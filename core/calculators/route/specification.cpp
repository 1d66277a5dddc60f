#include "calculators/route/schedules.hpp"
#include "calculators/route/stock.hpp"
#include "designs/route/bill.hpp"

namespace napor::route::schedule {

void listBill(Sheet& sheet, const Basis& basis, const Design& design) {
  using common::onlyIf;
  const Bill bill = billOf(basis, design);
  for (const auto& [candidate, length, count] : bill.pipes) {
    const Pipe& pipe = candidate->pipe;
    sheet.addRow(specification, {{item, "pipe"},
                                 {section::pipe, nameOf(sheet, pipe)},
                                 {standard, onlyIf(isStandard(pipe), pipe.sizeSource.reference)},
                                 {maker::article, onlyIf(!pipe.article.empty(), pipe.article)},
                                 {measure, "metres"},
                                 {amount, length},
                                 {unitMass, candidate->massPerMetre},
                                 {pipeCount, common::unlessZero(count)}});
  }
  for (const BilledFitting& fitting : bill.fittings) {
    const bool listed = fitting.listed != nullptr;
    sheet.addRow(specification, {{item, fitting.kind},
                                 {size, sheet.keep(fitting.size)},
                                 {standard, onlyIf(listed, "Chemkor appendix 5")},
                                 {measure, "pieces"},
                                 {amount, fitting.count},
                                 {unitMass, common::unlessZero(listed ? fitting.listed->mass : 0)},
                                 {common::pressure, onlyIf(!listed, fitting.pressure)}});
  }
  if (bill.concrete > 0) sheet.set(thrust::concreteVolume, bill.concrete);
  const trench::Earthworks& works = design.earthworks;
  for (const auto& [kind, volume] : {std::pair("air-vessel", design.surge.vesselVolume()),
                                     {"concrete", bill.concrete},
                                     {"excavation", works.excavation},
                                     {"bedding", works.bedding},
                                     {"surround", works.surround},
                                     {"refill", works.refill}}) {
    if (volume > 0) sheet.addRow(specification, {{item, kind}, {measure, "cubic-metres"}, {amount, volume}});
  }
}

}  // namespace napor::route::schedule
