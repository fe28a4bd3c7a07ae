"""What a replay looks at in a page. It reads only what every release has given its templates."""


def observed(page):
    answer = page.context["answer"]
    if answer is None:
        return {"errors": sorted(page.context["form"].errors)}
    seen = {"figures": {figure.label: f"{figure.number} {figure.unit}".strip() for figure in answer.figures}}
    if answer.result is not None:
        faces = answer.result.faces
        seen["numbers"] = [
            answer.result.heat_flow_w,
            *(value for face in faces for value in (*face.thickness_m, *face.interface_c)),
        ]
    return seen
