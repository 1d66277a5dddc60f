#include "calculators/network/tables.hpp"

#include <algorithm>

#include "calculators/network/products.hpp"
#include "designs/network/heads.hpp"
#include "designs/network/readings.hpp"

namespace napor::network {
namespace {

void listCases(Sheet& sheet, const Network& network, const LoadCases& cases) {
  const std::optional<std::size_t> source = soleSource(network);
  for (const LoadCase* load : cases.all()) {
    const std::optional<std::size_t> node = load->dictating;
    sheet.addRow(caseTable, {{column::regime, load->id},
                             {totalDemand, load->demand},
                             {dictatingNode, node ? network.nodes[*node].id : Scalar()},
                             {freeHead, node ? load->freeHead() : Scalar()},
                             {neededHead, node && source ? neededHeadOf(network.nodes[*source], *load) : Scalar()},
                             {greatestVelocity, load->greatestVelocity}});
  }
}

void listShortNodes(Sheet& sheet, const Network& network, const LoadCases& cases) {
  for (const LoadCase* load : cases.all()) {
    for (const ShortNode& each : load->shortOfHead) {
      sheet.addRow(shortTable, {{column::regime, load->id},
                                {layout::id, network.nodes[each.node].id},
                                {freeHead, each.freeHead},
                                {requiredHead, each.required}});
    }
  }
}

void listNodes(Sheet& sheet, const Network& network, const LoadCases& cases) {
  const Solution& peak = cases.peak.solution;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    const Node& node = network.nodes[i];
    const auto pressureIn = [&](const Solution& solution) {
      return solution.supplied[i] != 0 ? pressureAt(network, solution, i) : Scalar();
    };
    sheet.addRow(nodeTable,
                 {{layout::id, node.id},
                  {layout::elevation, node.elevation},
                  {layout::demand, outflowAt(network, peak, i)},
                  {layout::head, peak.supplied[i] != 0 ? peak.heads[i] : Scalar()},
                  {common::pressure, pressureIn(peak)},
                  {column::pressureInFire, cases.fire ? pressureIn(cases.fire->solution) : Scalar()},
                  {column::pressureInEmergency, cases.emergency ? pressureIn(cases.emergency->solution) : Scalar()},
                  {column::nodeKind, nodeKindIds[static_cast<std::size_t>(node.kind)]},
                  {layout::x, node.position ? node.position->x : Scalar()},
                  {layout::y, node.position ? node.position->y : Scalar()}});
  }
}

void listLinks(Sheet& sheet, const Network& network, const LoadCases& cases, std::span<const StandardSize> sizes,
               std::span<const Pipe> products) {
  const Solution& peak = cases.peak.solution;
  const auto dnOf = [&](double bore) {
    const auto found =
        std::find_if(sizes.begin(), sizes.end(), [&](const StandardSize& size) { return size.bore == bore; });
    return found != sizes.end() ? found->dn : Scalar();
  };
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    const Link& link = network.links[k];
    const LinkState& state = peak.links[k];
    const auto flowIn = [&](const std::optional<LoadCase>& load) {
      return load ? load->solution.links[k].flow : Scalar();
    };
    const Pipe* product = link.isPipe() ? productOfBore(products, link.bore) : nullptr;
    sheet.addRow(
        linkTable,
        {{layout::id, link.id},
         {layout::from, network.nodes[link.from].id},
         {layout::to, network.nodes[link.to].id},
         {common::flow, state.flow},
         {common::velocity, link.bore > 0 ? velocityIn(link, state.flow) : Scalar()},
         {line::headLoss, common::ifKnown(headLossIn(network, peak, k))},
         {section::bore, common::unlessZero(link.bore)},
         {economy::dn, link.isPipe() ? dnOf(link.bore) : Scalar()},
         {column::secondDn, dnOf(link.secondBore)},
         {column::secondLength, common::unlessZero(link.secondLength)},
         {column::flowInFire, flowIn(cases.fire)},
         {column::flowInEmergency, flowIn(cases.emergency)},
         {layout::linkKind, linkKindIds[static_cast<std::size_t>(link.kind)]},
         {column::status, statusIds[static_cast<std::size_t>(state.shut() ? Status::Closed : state.status)]},
         {section::pipe, product != nullptr ? sheet.keep(product->name) : Scalar()},
         {maker::article, product != nullptr && !product->article.empty() ? Scalar(product->article) : Scalar()}});
  }
}

}  // namespace

void fillTables(Sheet& sheet, const Network& network, const LoadCases& cases, std::span<const StandardSize> sizes,
                std::span<const Pipe> products) {
  listCases(sheet, network, cases);
  listNodes(sheet, network, cases);
  listLinks(sheet, network, cases, sizes, products);
  listShortNodes(sheet, network, cases);
}

}  // namespace napor::network
