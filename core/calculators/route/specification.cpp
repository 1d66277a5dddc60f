#include "calculators/route/schedules.hpp"
#include "calculators/route/stock.hpp"
#include "designs/route/standards.hpp"

namespace napor::route::schedule {
namespace {

using common::onlyIf;
using common::unlessZero;

void listLine(Sheet& sheet, const BillLine& line) {
  const Pipe* pipe = line.pipe;
  std::string_view unit = line.item == "pipe" || line.item == "casing" ? "metres" : "pieces";
  if (line.item == "air-vessel") unit = "cubic-metres";
  const Pipe none;
  const Pipe& product = line.item == "pipe" && pipe != nullptr ? *pipe : none;
  sheet.addRow(specification,
               {{item, line.item},
                {section::pipe, pipe != nullptr ? nameOf(sheet, *pipe) : Scalar()},
                {size, onlyIf(!line.size.empty(), sheet.keep(line.size))},
                {standard, line.standard},
                {maker::article, pipe != nullptr && !pipe->article.empty() ? Scalar(pipe->article) : Scalar()},
                {measure, unit},
                {amount, line.amount},
                {unitMass, unlessZero(line.unitMass)},
                {pipeCount, unlessZero(line.pipeCount)},
                {common::pressure, onlyIf(line.toOrder, unlessZero(line.pressure))},
                {thrust::testPressure, onlyIf(line.toOrder, unlessZero(line.testPressure))},
                {section::material, line.material != nullptr ? Scalar(line.material->id) : Scalar()},
                {section::sdr, unlessZero(line.sdr)},
                {rating::pressureClass, unlessZero(line.pressureClass)},
                {laidLength, unlessZero(line.laidLength)},
                {toOrder, line.toOrder},
                {maker::productName, onlyIf(!product.productName.empty(), product.productName)},
                {maker::price, unlessZero(product.price)},
                {maker::cost, unlessZero(product.price * line.amount)}});
}

void listConcrete(Sheet& sheet, const Design& design) {
  double exact = 0;
  double built = 0;
  for (const Works& works : design.works) {
    for (const std::vector<HeldFitting>* list : {&works.blocks, &works.anchors}) {
      for (const HeldFitting& held : *list) {
        const thrust::Block block = held.restraint.block.value_or(thrust::Block{});
        exact += held.count * block.volume;
        built += held.count * block.built.volume;
      }
    }
  }
  if (built == 0) return;
  sheet.set(thrust::concreteVolume, exact);
  sheet.set(thrust::builtVolume, built);
  sheet.addRow(specification, {{item, "concrete"},
                               {standard, standards::concrete},
                               {measure, "cubic-metres"},
                               {amount, built},
                               {toOrder, false}});
}

}  // namespace

void listBill(Sheet& sheet, const Basis& basis, const Design& design) {
  const BillBasis given = readBillBasis(sheet);
  for (const BillLine& line : billOf(basis, given, design)) listLine(sheet, line);
  if (given.fittingStandard.empty() || given.valveStandard.empty()) sheet.assume("standards-of-fittings");
  listConcrete(sheet, design);
  const trench::Earthworks& dug = design.main.earthworks;
  for (const auto& [kind, own] : {std::pair("excavation", dug.excavation),
                                  {"bedding", dug.bedding},
                                  {"surround", dug.surround},
                                  {"refill", dug.refill}}) {
    if (own <= 0) continue;
    sheet.addRow(earthworks, {{item, kind}, {volume, own}});
    // Released programs read these from the bill's last rows. The page prints the two lists apart.
    sheet.addRow(specification, {{item, kind}, {measure, "cubic-metres"}, {amount, own}, {toOrder, false}});
  }
  sheet.addRow(earthworks, {{item, "spoil"}, {volume, dug.excavation - dug.refill}});
}

}  // namespace napor::route::schedule
