FROM python:3.12-slim AS build
WORKDIR /source
COPY requirements.lock .
RUN python -m venv /opt/thermal-calc \
    && /opt/thermal-calc/bin/pip install --no-cache-dir --no-deps --require-hashes -r requirements.lock
COPY . .
RUN /opt/thermal-calc/bin/pip install --no-cache-dir --no-deps --no-build-isolation .

FROM python:3.12-slim
RUN useradd --uid 10001 --no-create-home thermal \
    && install -d -o thermal -g thermal -m 700 /data
COPY --from=build /opt/thermal-calc /opt/thermal-calc
ENV PATH=/opt/thermal-calc/bin:$PATH THERMAL_CALC_DATA=/data
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
# Straight to the server, whatever http_proxy says.
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s \
    CMD ["python", "-c", "import urllib.request as u; u.build_opener(u.ProxyHandler({})).open('http://127.0.0.1:8000/healthz', timeout=8)"]
CMD ["thermal-calc", "serve", "--host", "0.0.0.0"]
