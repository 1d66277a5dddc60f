#include "methods/maker/maker.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "base/text.hpp"

namespace napor::maker {
namespace {

/// A page puts it in an `href`, where any other scheme could run a script.
bool isWebAddress(std::string_view address) {
  const std::string folded = foldText(address);
  std::string_view rest = folded;
  if (!consume(rest, "https://") && !consume(rest, "http://")) return false;
  return !rest.empty() && rest.front() != '/' && rest.find(' ') == std::string_view::npos;
}

}  // namespace

std::vector<Pipe> read(Sheet& sheet, Service wanted) {
  std::vector<Pipe> pipes;
  for (const Row& row : sheet.rows(catalog)) {
    const Material& material = materialOf(row.word(section::material));
    Pipe& pipe =
        pipes.emplace_back(pipeOfSizes(material, row.number(section::outerDiameter), row.number(section::wall)));
    const Entry place{"row", static_cast<double>(pipes.size())};
    if (!withinLimit(section::bore.min, pipe.bore)) {
      const double thickest = (pipe.outerDiameter - section::bore.min) / 2 - pipe.lining;
      sheet.refuse(catalog, "wall-too-thick", {place, {"column", section::wall.id}, {"max", thickest}});
    }
    pipe.name = pipeName(material, 1000 * pipe.outerDiameter, 1000 * pipe.wall);
    pipe.sizeSource = makersData;
    pipe.article = row.word(article);
    pipe.link = row.word(link);
    pipe.productName = row.word(productName);
    pipe.price = row.number(price);
    if (!pipe.link.empty() && !isWebAddress(pipe.link)) sheet.refuse(catalog, "bad-link", {place, {"column", link.id}});
    if (const Scalar own = row.cell(rating::pressureClass); own.present()) {
      pipe.pressureClass = own.number;
      pipe.classSource = makersData;
    }
    pipe.printedMass = row.number(section::massPerMetre);
    pipe.gravity = row.word(service) == "gravity";
  }
  const bool anyGravity = std::any_of(pipes.begin(), pipes.end(), [](const Pipe& pipe) { return pipe.gravity; });
  if (anyGravity) std::erase_if(pipes, [&](const Pipe& pipe) { return pipe.gravity != (wanted == Service::Gravity); });
  if (anyGravity && pipes.empty()) sheet.refuse(catalog, "no-pressure-product");
  if (sheet.refused()) pipes.clear();
  return pipes;
}

const Pipe* asSold(Sheet& sheet, std::span<const Pipe> products, const Pipe* pipe) {
  const Pipe* weakest = nullptr;
  for (const Pipe& product : products) {
    const bool same = product.material == pipe->material && sameSize(product.outerDiameter, pipe->outerDiameter) &&
                      sameSize(product.wall, pipe->wall);
    if (same && (weakest == nullptr || product.pressureClass < weakest->pressureClass)) weakest = &product;
  }
  if (weakest != nullptr) return weakest;
  if (products.empty()) return pipe;
  const std::string name =
      pipe->inCatalogue() ? pipe->name : pipeName(*pipe->material, 1000 * pipe->outerDiameter, 1000 * pipe->wall);
  sheet.warn("pipe-not-sold", {{"pipe", sheet.keep(name)}});
  return pipe;
}

void show(Sheet& sheet, const Pipe& pipe) {
  if (!pipe.article.empty()) sheet.set(article, pipe.article);
  if (!pipe.link.empty()) sheet.set(link, pipe.link);
  if (!pipe.productName.empty()) sheet.set(productName, pipe.productName);
  if (pipe.price > 0) sheet.set(price, pipe.price);
}

}  // namespace napor::maker
